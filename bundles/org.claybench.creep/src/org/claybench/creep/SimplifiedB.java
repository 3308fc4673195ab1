package org.claybench.creep;

import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.CreepMethod;

/** The general simple Hypothesis B method (Yin, Chen and Feng 2022, Eq. 1), with the weight α·U^β. */
public final class SimplifiedB implements CreepMethod {
    @Override
    public CreepLaw law(Problem problem, Context context) {
        Advice.ofUnusedLimit(problem, context);
        double alpha = context.number("alpha");
        double beta = context.number("beta");
        return state -> TimeLines.strain(
                state.clay().psi(),
                Double.POSITIVE_INFINITY,
                state.distance(),
                TimeLines.afterReferenceTime(state.clay(), state.time()),
                TimeLines.afterReferenceTime(state.clay(), state.endOfPrimary()),
                alpha * Math.pow(state.degree(), beta));
    }
}
