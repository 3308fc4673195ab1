package org.claybench.solver.terzaghi;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** erfc from a table, to about 10⁻¹², since a curved load asks for millions of values and each costs a microsecond. */
final class Erfc {
    /** From here on erfc is below 10⁻¹⁴. */
    static final double REACH = 5.5;

    private static final int PER_UNIT = 256;
    private static final double[] VALUES = table(Erf::erfc);
    private static final double[] RISES = table(x -> -2 / Math.sqrt(Math.PI) * Math.exp(-x * x) / PER_UNIT);

    private Erfc() {}

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, (int) (REACH * PER_UNIT))
                .mapToDouble(i -> function.applyAsDouble((double) i / PER_UNIT))
                .toArray();
    }

    /** By Hermite's cubic, for x from 0 up to {@link #REACH}. */
    static double of(double x) {
        int i = (int) (x * PER_UNIT);
        double t = x * PER_UNIT - i;
        double chord = VALUES[i + 1] - VALUES[i];
        return VALUES[i] + t * (chord + (1 - t) * ((1 - t) * (RISES[i] - chord) - t * (RISES[i + 1] - chord)));
    }
}
