package bad;

import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.PorePressure;

/** Never ends, and ignores both cancelling and interruption. */
public final class Endless implements LinearSolver {
    @Override
    public PorePressure solve(LinearColumn column, LoadHistory history, Context context) {
        while (true) {
            Thread.interrupted();
            java.util.concurrent.locks.LockSupport.park();
        }
    }
}
