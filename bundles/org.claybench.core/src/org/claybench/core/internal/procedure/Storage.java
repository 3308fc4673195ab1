package org.claybench.core.internal.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.internal.Sorted;

/** ∫ mv σ dz from a depth to the base, exactly: the final compression per kPa of a load (m/kPa). */
final class Storage {
    private final double[] tops;
    private final double[] below;
    /** For each stretch, the coefficients of x, x² and x³ in the integral over the x metres under its top. */
    private final double[] cubics;

    Storage(Ground ground, List<DepthProfile> mv, DepthProfile stress) {
        tops = Sorted.distinct(DoubleStream.concat(
                ground.layers().stream().mapToDouble(Layer::top),
                Arrays.stream(Sorted.between(stress.knots(), 0, ground.depth()))));
        below = new double[tops.length + 1];
        cubics = new double[3 * tops.length];
        double base = ground.depth();
        for (int i = tops.length - 1; i >= 0; i--) {
            double top = tops[i];
            DepthProfile compressibility = mv.get(ground.indexAt(top));
            double m = compressibility.at(top);
            double s = stress.at(top);
            double mSlope = (compressibility.above(base) - m) / (base - top);
            double sSlope = (stress.above(base) - s) / (base - top);
            cubics[3 * i] = m * s;
            cubics[3 * i + 1] = (m * sSlope + mSlope * s) / 2;
            cubics[3 * i + 2] = mSlope * sSlope / 3;
            below[i] = below[i + 1] + within(i, base - top);
            base = top;
        }
    }

    double below(double depth) {
        int i = Math.max(Sorted.lastAtOrBefore(tops, depth), 0);
        return below[i] - within(i, depth - tops[i]);
    }

    private double within(int i, double x) {
        return x * (cubics[3 * i] + x * (cubics[3 * i + 1] + x * cubics[3 * i + 2]));
    }
}
