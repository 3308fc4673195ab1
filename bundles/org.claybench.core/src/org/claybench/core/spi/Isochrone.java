package org.claybench.core.spi;

import java.util.function.DoubleUnaryOperator;

/** The excess pore pressure of a linear column at one time. Depths (m) lie within the column. */
public interface Isochrone {
    /** u (kPa). */
    double at(double depth);

    /** ∫ u dz from a depth to the base (kPa·m). */
    double integralBelow(double depth);

    /** ∫ mv u dz from a depth to the base (m): the compression that is still to come. */
    double storedBelow(double depth);

    /** An isochrone from u(z) alone. The integrals take 56 values of it in each segment. */
    static Isochrone of(LinearColumn column, DoubleUnaryOperator pressure) {
        return new SampledIsochrone(column, pressure);
    }
}
