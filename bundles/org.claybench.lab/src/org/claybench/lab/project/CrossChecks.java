package org.claybench.lab.project;

import java.util.Optional;
import org.claybench.lab.Increment;
import org.claybench.lab.time.LoadStep;
import org.claybench.tables.Numbers;

/** Doubts about values that are each plausible, but cannot be true together. */
final class CrossChecks {
    /** kN/m³, of the fresh water in a laboratory. */
    private static final double WATER = 9.81;

    /** Clay minerals have specific gravities of 2.6 to 2.9. */
    private static final double HEAVIEST_GRAINS = 3;

    private static final double WIDEST_RATIO = 2;

    private CrossChecks() {}

    /** Even a saturated soil weighs only γ = γw·(Gs + e)/(1 + e). */
    static Optional<String> unitWeight(double unitWeight, double e0) {
        double gravity = unitWeight / WATER * (1 + e0) - e0;
        return gravity > HEAVIEST_GRAINS
                ? Optional.of("The unit weight is too high for e0: the grains would need a specific gravity of "
                        + Numbers.significant(gravity, 2) + ". Check both.")
                : Optional.empty();
    }

    /** A time curve should end near the strain that the compression curve shows for its step. */
    static Optional<String> strain(LoadStep step, Increment before, Increment after) {
        double timed = step.readings().get(step.readings().size() - 1).y() / step.height();
        double tested = (before.voidRatio() - after.voidRatio()) / (1 + before.voidRatio());
        return timed > WIDEST_RATIO * tested || tested > WIDEST_RATIO * timed
                ? Optional.of("The time curve shows a strain of " + Numbers.significant(100 * timed, 2)
                        + "%, but the step to "
                        + Numbers.brief(after.stress()) + " kPa one of " + Numbers.significant(100 * tested, 2)
                        + "%. Check its stress, the height and the unit of its readings.")
                : Optional.empty();
    }
}
