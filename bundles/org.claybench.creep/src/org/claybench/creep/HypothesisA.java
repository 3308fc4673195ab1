package org.claybench.creep;

import org.claybench.core.Capability;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.CreepMethod;

/** Creep begins at the end of primary, and is Cα per tenfold time in every state (Yin 2022, Hypothesis A). */
public final class HypothesisA implements CreepMethod {
    @Override
    public CreepLaw law(Problem problem, Context context) {
        Advice.ofUnusedLimit(problem, context);
        if (Advice.creeping(problem, clay -> true).stream().anyMatch(HypothesisA::isOverconsolidated)
                || Capability.UNLOADING.neededBy(problem)) {
            context.warn("Hypothesis A takes the same Cα in every state, so it overstates creep wherever the clay is"
                    + " still overconsolidated after loading, or is unloaded.");
        }
        return state -> TimeLines.strain(
                state.clay().psi(),
                Double.POSITIVE_INFINITY,
                0,
                TimeLines.afterReferenceTime(state.clay(), state.time()),
                TimeLines.afterReferenceTime(state.clay(), state.endOfPrimary()),
                0);
    }

    private static boolean isOverconsolidated(Layer layer) {
        return layer.preconsolidation().plus(layer.initialStress().times(-1)).max() > 1e-6;
    }
}
