package bad;

import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.PorePressure;

/** Prints among the results, then throws. */
public final class Throws implements LinearSolver {
    @Override
    public PorePressure solve(LinearColumn column, LoadHistory history, Context context) {
        System.out.println("noise");
        throw new IllegalStateException("boom");
    }
}
