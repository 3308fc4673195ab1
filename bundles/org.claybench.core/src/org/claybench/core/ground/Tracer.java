package org.claybench.core.ground;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Finds the points between which a function is straight to within a tolerance. */
final class Tracer {
    /** First points, as shares of the interval from either end, so that a thin boundary layer is not stepped over. */
    private static final double[] SHARES = {0, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.125, 0.25, 0.375};

    private static final int MOST_HALVINGS = 12;
    private static final double INSET = 1e-10;

    private final DoubleUnaryOperator function;
    private final double tolerance;
    private final DoubleStream.Builder depths = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();

    Tracer(DoubleUnaryOperator function, double tolerance) {
        this.function = function;
        this.tolerance = tolerance;
    }

    void trace(double top, double base) {
        double height = base - top;
        if (height <= 0) {
            return;
        }
        double inset = Math.min(Math.max(INSET * height, 4 * Math.ulp(base)), height / 2);
        double from = top;
        double atFrom = function.applyAsDouble(top + inset);
        add(from, atFrom);
        int last = 2 * SHARES.length;
        for (int i = 1; i <= last; i++) {
            double to = i < SHARES.length
                    ? top + SHARES[i] * height
                    : base - (i == SHARES.length ? 0.5 : SHARES[last - i]) * height;
            double atTo = function.applyAsDouble(i == last ? base - inset : to);
            refine(from, atFrom, to, atTo, MOST_HALVINGS);
            from = to;
            atFrom = atTo;
        }
    }

    private void refine(double from, double atFrom, double to, double atTo, int halvings) {
        double middle = (from + to) / 2;
        double atMiddle = function.applyAsDouble(middle);
        // The middle is kept in any case, which leaves a quarter of the departure measured here.
        if (halvings > 0 && Math.abs(atMiddle - (atFrom + atTo) / 2) > tolerance) {
            refine(from, atFrom, middle, atMiddle, halvings - 1);
            refine(middle, atMiddle, to, atTo, halvings - 1);
        } else {
            add(middle, atMiddle);
            add(to, atTo);
        }
    }

    private void add(double depth, double value) {
        depths.add(depth);
        values.add(value);
    }

    double[] depths() {
        return depths.build().toArray();
    }

    double[] values() {
        return values.build().toArray();
    }
}
