package org.claybench.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * The curve that one would draw through readings on a log axis: a natural cubic spline. Close readings are averaged
 * first, so that a logger's noise does not become slope.
 */
public final class SmoothCurve {
    /** In log cycles. */
    private static final double BIN_WIDTH = 0.1;

    private static final double STEP = 0.005;

    private final List<CurvePoint> knots;
    private final PolynomialSplineFunction spline;
    private final PolynomialSplineFunction derivative;

    private SmoothCurve(List<CurvePoint> knots) {
        this.knots = List.copyOf(knots);
        double[] x = knots.stream().mapToDouble(CurvePoint::x).toArray();
        double[] y = knots.stream().mapToDouble(CurvePoint::y).toArray();
        spline = x.length > 2 ? new SplineInterpolator().interpolate(x, y) : new LinearInterpolator().interpolate(x, y);
        derivative = spline.polynomialSplineDerivative();
    }

    /** The curve through points in ascending x; empty unless they span a tenth of a cycle. */
    public static Optional<SmoothCurve> through(List<CurvePoint> points) {
        List<CurvePoint> knots = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= points.size(); i++) {
            if (i == points.size() || points.get(i).x() - points.get(start).x() >= BIN_WIDTH) {
                CurvePoint mean = CurvePoint.mean(points.subList(start, i));
                if (!knots.isEmpty() && mean.x() - knots.get(knots.size() - 1).x() < BIN_WIDTH * 0.7) {
                    mean = CurvePoint.mean(List.of(knots.remove(knots.size() - 1), mean));
                }
                knots.add(mean);
                start = i;
            }
        }
        return knots.size() < 2 ? Optional.empty() : Optional.of(new SmoothCurve(knots));
    }

    public List<CurvePoint> knots() {
        return knots;
    }

    public double start() {
        return knots.get(0).x();
    }

    public double end() {
        return knots.get(knots.size() - 1).x();
    }

    public boolean covers(double x) {
        return x >= start() - BIN_WIDTH / 2 && x <= end() + BIN_WIDTH / 2;
    }

    /** The curve's point at x. Beyond its ends it runs on straight. */
    public CurvePoint at(double x) {
        double inside = clamp(x);
        return new CurvePoint(x, spline.value(inside) + (x - inside) * slope(x));
    }

    public double slope(double x) {
        return derivative.value(clamp(x));
    }

    /** Closely spaced x from end to end. */
    public DoubleStream samples() {
        int steps = (int) Math.min(2000, Math.ceil((end() - start()) / STEP));
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> start() + (end() - start()) * i / steps);
    }

    /** The first point past {@code from} at which {@code gap} turns from positive to zero or less. */
    public Optional<CurvePoint> crossing(double from, ToDoubleFunction<CurvePoint> gap) {
        double lastX = Double.NaN;
        double lastGap = 0;
        for (double x : samples().filter(sample -> sample >= from).toArray()) {
            double now = gap.applyAsDouble(at(x));
            if (lastGap > 0 && now <= 0) {
                return Optional.of(at(lastX + (x - lastX) * lastGap / (lastGap - now)));
            }
            lastX = x;
            lastGap = now;
        }
        return Optional.empty();
    }

    private double clamp(double x) {
        return Math.max(start(), Math.min(end(), x));
    }
}
