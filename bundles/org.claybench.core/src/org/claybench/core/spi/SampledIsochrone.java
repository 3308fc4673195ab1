package org.claybench.core.spi;

import java.util.function.DoubleUnaryOperator;
import org.claybench.core.internal.Gauss;
import org.claybench.core.internal.Lazy;
import org.claybench.core.internal.Sorted;

/** Integrates a pressure that is known only point by point. */
final class SampledIsochrone implements Isochrone {
    private final DoubleUnaryOperator pressure;
    private final DoubleUnaryOperator stored;
    private final Lazy<double[]> edges;
    private final Lazy<double[]> integrals;
    private final Lazy<double[]> storage;

    SampledIsochrone(LinearColumn column, DoubleUnaryOperator pressure) {
        this.pressure = pressure;
        stored = z -> column.segmentAt(z).mv().at(z) * pressure.applyAsDouble(z);
        edges = new Lazy<>(() -> Sorted.distinct(
                column.segments().stream().flatMapToDouble(s -> Gauss.gradedPanels(s.top(), s.base()))));
        integrals = new Lazy<>(() -> accumulate(this.pressure));
        storage = new Lazy<>(() -> accumulate(stored));
    }

    @Override
    public double at(double depth) {
        return pressure.applyAsDouble(depth);
    }

    @Override
    public double integralBelow(double depth) {
        return below(pressure, integrals.get(), depth);
    }

    @Override
    public double storedBelow(double depth) {
        return below(stored, storage.get(), depth);
    }

    private double[] accumulate(DoubleUnaryOperator function) {
        double[] z = edges.get();
        double[] sums = new double[z.length];
        for (int i = z.length - 2; i >= 0; i--) {
            sums[i] = sums[i + 1] + Gauss.panel(function, z[i], z[i + 1]);
        }
        return sums;
    }

    private double below(DoubleUnaryOperator function, double[] sums, double depth) {
        double[] z = edges.get();
        int panel = Math.max(Sorted.lastAtOrBefore(z, depth), 0);
        return sums[panel] - (depth > z[panel] ? Gauss.panel(function, z[panel], depth) : 0);
    }
}
