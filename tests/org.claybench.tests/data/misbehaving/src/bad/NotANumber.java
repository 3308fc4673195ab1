package bad;

import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.Isochrone;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.PorePressure;

/** Gives NaN for every pressure. */
public final class NotANumber implements LinearSolver {
    @Override
    public PorePressure solve(LinearColumn column, LoadHistory history, Context context) {
        return time -> Isochrone.of(column, depth -> Double.NaN);
    }
}
