package org.claybench.core.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre integration. */
public final class Gauss {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final GaussIntegrator FINE = RULES.legendre(10);
    private static final GaussIntegrator COARSE = RULES.legendre(4);
    private static final int HALVINGS = 24;

    private Gauss() {}

    /** The integral over one panel, exact for a polynomial of degree seven. */
    public static double panel(DoubleUnaryOperator function, double from, double to) {
        return apply(COARSE, function, from, to);
    }

    /** The integral on panels that halve towards the start, for a function that is steep there. */
    public static double towardsStart(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        double end = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (from + end) / 2;
            sum += apply(FINE, function, middle, end);
            end = middle;
        }
        return sum + apply(FINE, function, from, end);
    }

    /** Edges of panels between two depths that shrink towards both, where pore pressure has its boundary layers. */
    public static DoubleStream gradedPanels(double top, double base) {
        double[] shares = {1e-4, 1e-3, 0.005, 0.02, 0.07, 0.2};
        DoubleStream fromTop = Arrays.stream(shares).map(share -> top + share * (base - top));
        DoubleStream fromBase = Arrays.stream(shares).map(share -> base - share * (base - top));
        return DoubleStream.concat(
                DoubleStream.of(top, (top + base) / 2, base), DoubleStream.concat(fromTop, fromBase));
    }

    private static double apply(GaussIntegrator rule, DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            sum += rule.getWeight(i) * function.applyAsDouble(from + half * (1 + rule.getPoint(i)));
        }
        return sum * half;
    }
}
