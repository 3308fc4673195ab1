package org.claybench.core.spi;

import org.claybench.core.CalculationException;
import org.claybench.core.InputException;
import org.claybench.core.ground.Problem;

/** Answers a whole problem, carrying its own state through time. It takes no creep method. */
@FunctionalInterface
public interface Solver {
    /**
     * Solves a problem that needs nothing but what this solver declares that it handles.
     *
     * @throws InputException if the problem is outside the method, with the reason and the mend
     * @throws CalculationException if it cannot give an answer
     */
    Solution solve(Problem problem, Context context);
}
