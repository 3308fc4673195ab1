package org.claybench.core.spi;

import org.claybench.core.ground.Problem;

/** Adds creep to the primary settlement of any linear solver, stage by stage and point by point. */
@FunctionalInterface
public interface CreepMethod {
    /** Reads the options, gives any warnings, and returns the law for this problem. */
    CreepLaw law(Problem problem, Context context);
}
