package org.claybench.creep;

import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.CreepMethod;

/** Simplified Hypothesis B with creep that tends to a limit (Chen, Feng and Yin 2021, section 2). */
public final class CreepLimit implements CreepMethod {
    @Override
    public CreepLaw law(Problem problem, Context context) {
        int unlimited = Advice.creeping(problem, clay -> Double.isInfinite(clay.creepLimit()))
                .size();
        if (unlimited > 0) {
            context.warn("The soil has no creep limit in " + unlimited + " of the layers, so they creep without end.");
        }
        double alpha = context.number("alpha");
        double beta = context.number("beta");
        return state -> TimeLines.strain(
                state.clay().psi(),
                state.clay().creepLimit(),
                state.distance(),
                state.time() / state.clay().referenceTime(),
                state.endOfPrimary() / state.clay().referenceTime(),
                alpha * Math.pow(state.degree(), beta));
    }
}
