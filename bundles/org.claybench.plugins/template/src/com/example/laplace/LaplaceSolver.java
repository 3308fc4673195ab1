package com.example.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.Isochrone;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.PorePressure;

/**
 * Solves the column in the Laplace domain, and returns to time along the fixed Talbot contour s = r θ (cot θ + i), with
 * r = 2 M / (5 t) for M points. Each knot of the load history adds a jump and a ramp.
 */
public final class LaplaceSolver implements LinearSolver {
    @Override
    public PorePressure solve(LinearColumn column, LoadHistory history, Context context) {
        List<Slice> slices = Slice.cut(column, context.integer("slices"));
        int points = context.integer("points");
        return time -> {
            List<Term> terms = new ArrayList<>();
            for (int knot = 0; knot < history.knots() && history.time(knot) < time; knot++) {
                double t = time - history.time(knot);
                double jump = history.after(knot) - history.before(knot);
                double ramp = history.rate(knot) - (knot == 0 ? 0 : history.rate(knot - 1));
                double r = 2 * points / (5 * t);
                for (int k = 0; k < points; k++) {
                    double theta = k * Math.PI / points;
                    double cot = 1 / Math.tan(theta);
                    Complex s = k == 0 ? new Complex(r) : new Complex(r * theta * cot, r * theta);
                    Complex path = k == 0 ? new Complex(0.5) : new Complex(1, theta + (theta * cot - 1) * cot);
                    Complex load = s.reciprocal().multiply(ramp).add(jump);
                    Complex weight =
                            s.multiply(t).exp().multiply(path).multiply(load).multiply(r / points);
                    terms.add(new Term(weight, new Transform(column, slices, s)));
                }
            }
            return new Inverse(slices, terms);
        };
    }

    private record Term(Complex weight, Transform transform) {}

    /** The pressure on one day. {@link Isochrone#of} would integrate it for us, only more slowly. */
    private static final class Inverse implements Isochrone {
        private final List<Slice> slices;
        private final List<Term> terms;
        private final double[] integralBelow;
        private final double[] storedBelow;

        Inverse(List<Slice> slices, List<Term> terms) {
            this.slices = slices;
            this.terms = terms;
            integralBelow = new double[slices.size() + 1];
            storedBelow = new double[slices.size() + 1];
            for (int i = slices.size() - 1; i >= 0; i--) {
                double whole = integral(i, slices.get(i).top());
                integralBelow[i] = integralBelow[i + 1] + whole;
                storedBelow[i] = storedBelow[i + 1] + slices.get(i).mv() * whole;
            }
        }

        @Override
        public double at(double depth) {
            int i = sliceAt(depth);
            return invert(
                    transform -> transform.pressure(i, depth - slices.get(i).top()));
        }

        @Override
        public double integralBelow(double depth) {
            int i = sliceAt(depth);
            return integralBelow[i + 1] + integral(i, depth);
        }

        @Override
        public double storedBelow(double depth) {
            int i = sliceAt(depth);
            return storedBelow[i + 1] + slices.get(i).mv() * integral(i, depth);
        }

        private double integral(int i, double depth) {
            return invert(
                    transform -> transform.integral(i, depth - slices.get(i).top()));
        }

        private double invert(Function<Transform, Complex> quantity) {
            return terms.stream()
                    .mapToDouble(term -> term.weight()
                            .multiply(quantity.apply(term.transform()))
                            .getReal())
                    .sum();
        }

        private int sliceAt(double depth) {
            int i = slices.size() - 1;
            while (i > 0 && slices.get(i).top() > depth) {
                i--;
            }
            return i;
        }
    }
}
