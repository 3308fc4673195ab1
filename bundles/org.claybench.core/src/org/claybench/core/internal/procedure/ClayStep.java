package org.claybench.core.internal.procedure;

import org.claybench.core.ground.Clay;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.CreepState;

/**
 * What one stage does to the points of one layer of clay.
 *
 * @param secant Δε/Δσ, or the swelling line's tangent where the stage does not reach (1/kPa)
 * @param increase Δσ (kPa)
 * @param stress final effective stress (kPa)
 * @param distance final strain past the reference line
 * @param meanBefore mean effective stress before the stage (kPa)
 * @param meanPreconsolidation mean stress at which the points yield (kPa)
 */
record ClayStep(
        Clay clay,
        Points points,
        double[] secant,
        double[] increase,
        double[] stress,
        double[] distance,
        double meanBefore,
        double meanPreconsolidation) {
    /** A stress increase too small to matter (kPa), which weighs the points that the stage does not reach. */
    private static final double TRACE = 1e-12;

    /** Sf (m). */
    double finalSettlement() {
        return points.integral(i -> secant[i] * increase[i]);
    }

    /** The secant mv of the part below a depth (1/kPa). */
    double mvBelow(double depth) {
        double weight = points.below(i -> Math.abs(increase[i]) + TRACE, depth);
        return weight == 0
                ? secant[secant.length - 1]
                : points.below(i -> secant[i] * (Math.abs(increase[i]) + TRACE), depth) / weight;
    }

    /** The creep strain of each point, at a time and with an end of primary in days from the stage's start. */
    double[] creep(CreepLaw law, double time, double endOfPrimary, double degree) {
        double[] strain = new double[stress.length];
        for (int i = 0; i < strain.length; i++) {
            strain[i] = law.strain(new CreepState(clay, stress[i], distance[i], time, endOfPrimary, degree));
        }
        return strain;
    }
}
