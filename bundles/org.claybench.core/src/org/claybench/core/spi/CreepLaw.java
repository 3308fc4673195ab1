package org.claybench.core.spi;

/** The creep of one point of clay with Cα above 0. */
@FunctionalInterface
public interface CreepLaw {
    /** The creep strain since the stage began; finite, and 0 at its start. */
    double strain(CreepState state);
}
