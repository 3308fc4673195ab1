package org.claybench.core;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.LinearSoil;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.Problem;
import org.claybench.core.internal.Gauss;
import org.claybench.core.internal.procedure.Suction;

/**
 * The loads at the moment when their sum over depth is largest, to which degrees of consolidation refer.
 *
 * @param stressIntegral ∫ Δσ′ dz that they would give in the end (kPa·m)
 * @param settlement the primary settlement of one step to that state (m)
 */
record PeakLoad(double stressIntegral, double settlement) {
    private static final int PANELS = 8;

    static PeakLoad of(Problem problem) {
        Ground ground = problem.ground();
        List<Load> loads = problem.loads();
        List<DepthProfile> shapes =
                loads.stream().map(load -> Suction.finalStress(ground, load)).toList();
        double[] forces =
                shapes.stream().mapToDouble(s -> s.integral(0, ground.depth())).toArray();
        double[] peak = new double[loads.size()];
        Levels.visit(loads, (time, levels) -> {
            if (Math.abs(Levels.sum(levels, forces)) > Math.abs(Levels.sum(peak, forces))) {
                System.arraycopy(levels, 0, peak, 0, peak.length);
            }
        });
        DepthProfile stress = IntStream.range(0, peak.length)
                .mapToObj(i -> shapes.get(i).times(peak[i]))
                .reduce(DepthProfile.ZERO, DepthProfile::plus);
        return new PeakLoad(
                Levels.sum(peak, forces),
                ground.layers().stream()
                        .mapToDouble(layer -> compression(layer, problem.edges(layer), stress))
                        .sum());
    }

    private static double compression(Layer layer, double[] edges, DepthProfile stress) {
        DoubleUnaryOperator strain = z -> {
            if (layer.soil() instanceof Clay clay) {
                double from = layer.initialStress().at(z);
                double to = Math.max(from + stress.at(z), 1e-9 * from);
                return clay.strain(from, Math.max(layer.preconsolidation().at(z), from), to);
            }
            LinearSoil soil = (LinearSoil) layer.soil();
            return stress.at(z) * soil.mvAt(layer, z);
        };
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            double height = (edges[i] - edges[i - 1]) / PANELS;
            for (int k = 0; k < PANELS; k++) {
                sum += Gauss.towardsStart(strain, edges[i - 1] + k * height, edges[i - 1] + (k + 1) * height);
            }
        }
        return sum;
    }
}
