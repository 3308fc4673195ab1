package org.claybench.core.internal.procedure;

import org.claybench.core.InputException;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Layer;
import org.claybench.core.internal.Text;

/**
 * The state of a layer of clay as the stages pass over it (Yin, Chen and Feng 2022, sections 2 and 4.2). The strain is
 * kept as its distance d = ε − εref(σ′) past the reference line, so that the stress at which a point yields, aged by
 * creep, is s exp(d / (λ − κ)).
 */
final class ClayState {
    private final Layer layer;
    private final Clay clay;
    private final Points points;
    private final boolean ageing;
    private final double[] stress;
    private final double[] distance;
    private final double[] highest;

    ClayState(Layer layer, Clay clay, Points points, boolean ageing) {
        this.layer = layer;
        this.clay = clay;
        this.points = points;
        this.ageing = ageing;
        stress = new double[points.count()];
        distance = new double[stress.length];
        highest = new double[stress.length];
        for (int i = 0; i < stress.length; i++) {
            stress[i] = layer.initialStress().at(points.depth(i));
            highest[i] = Math.max(layer.preconsolidation().at(points.depth(i)), stress[i]);
            distance[i] = unagedDistance(i);
        }
    }

    private double unagedDistance(int i) {
        return plastic() * Math.log1p((highest[i] - stress[i]) / (stress[i] + clay.unitStress()));
    }

    private double plastic() {
        return clay.lambda() - clay.kappa();
    }

    /** Moves to the state that a stage ends in without creep. */
    ClayStep apply(Stage stage) {
        int count = stress.length;
        double[] secant = new double[count];
        double[] increase = new double[count];
        double[] yielding = new double[count];
        double before = points.integral(i -> stress[i]) / layer.thickness();
        for (int i = 0; i < count; i++) {
            increase[i] = stage.stress(points.depth(i));
            double s = stress[i] + clay.unitStress();
            if (s + increase[i] <= 0) {
                throw new InputException("On day " + Text.number(stage.step().start()) + ", " + stage.name()
                        + " would leave no effective stress at " + Text.number(points.depth(i)) + " m in "
                        + layer.name() + ", as each stage is taken whole in order of its start."
                        + " Start it after the load that it takes off, or take off less.");
            }
            double logRatio = Math.log1p(increase[i] / s);
            double margin = ageing ? distance[i] : unagedDistance(i);
            double strain = clay.kappa() * logRatio + Math.max(plastic() * logRatio - margin, 0);
            // Clay that the stage does not reach only takes up water and gives it back, which is elastic.
            secant[i] = logRatio == 0 ? clay.kappa() / s : strain / increase[i];
            // Capped, since the apparent value of a stiff, long-crept clay overflows and is only shown.
            yielding[i] = s * Math.exp(Math.min(margin / plastic(), 50)) - clay.unitStress();
            distance[i] = Math.max(distance[i] - plastic() * logRatio, 0);
            stress[i] += increase[i];
            highest[i] = Math.max(highest[i], stress[i]);
        }
        double preconsolidation = points.integral(i -> yielding[i]) / layer.thickness();
        return new ClayStep(clay, points, secant, increase, stress.clone(), distance.clone(), before, preconsolidation);
    }

    /** Adds the creep strain of each point. */
    void age(double[] creep) {
        for (int i = 0; i < creep.length; i++) {
            distance[i] = Math.max(distance[i] + creep[i], 0);
        }
    }
}
