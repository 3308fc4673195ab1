package org.claybench.creep;

import java.util.List;
import java.util.function.Predicate;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;

/** Warnings that the creep methods share. */
final class Advice {
    private Advice() {}

    /** The clays that creep and pass a test. */
    static List<Layer> creeping(Problem problem, Predicate<Clay> test) {
        return problem.ground().layers().stream()
                .filter(layer -> layer.soil() instanceof Clay clay && clay.cAlpha() > 0 && test.test(clay))
                .toList();
    }

    static void ofUnusedLimit(Problem problem, Context context) {
        if (!creeping(problem, clay -> Double.isFinite(clay.creepLimit())).isEmpty()) {
            context.warn("This creep method has no creep limit, so the soils' limits are not used.");
        }
    }
}
