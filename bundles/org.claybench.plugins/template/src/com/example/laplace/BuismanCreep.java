package com.example.laplace;

import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.CreepLaw;
import org.claybench.core.spi.CreepMethod;

/** Creep that runs from the day of loading, as fast as the water can leave: ε = U Cα / (1 + e0) log10(1 + t / t0). */
public final class BuismanCreep implements CreepMethod {
    @Override
    public CreepLaw law(Problem problem, Context context) {
        double share = context.number("overconsolidatedShare");
        return state -> {
            double perLogCycle = state.clay().cAlpha() / (1 + state.clay().e0());
            double cycles = Math.log10(1 + state.time() / state.clay().referenceTime());
            return (state.distance() > 0 ? share : 1) * state.degree() * perLogCycle * cycles;
        };
    }
}
