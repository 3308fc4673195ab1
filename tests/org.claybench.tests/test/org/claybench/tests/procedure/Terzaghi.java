package org.claybench.tests.procedure;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Terzaghi's series for one layer under a sudden uniform load. */
public final class Terzaghi {
    private static final int TERMS = 400;

    private Terzaghi() {}

    /** U at a time factor. */
    public static double degree(double timeFactor) {
        return 1 - roots().map(m -> 2 / (m * m) * Math.exp(-m * m * timeFactor)).sum();
    }

    /** u/u0 at a share of the drainage path. */
    public static double pressure(double timeFactor, double share) {
        return roots().map(m -> 2 / m * Math.sin(m * share) * Math.exp(-m * m * timeFactor))
                .sum();
    }

    private static DoubleStream roots() {
        return IntStream.range(0, TERMS).mapToDouble(j -> (j + 0.5) * Math.PI);
    }
}
