package org.claybench.tables;

/** The units in which values are shown. Files always hold m, day, kPa and kN/m³. */
public enum UnitSystem {
    SI,
    US
}
