package org.claybench.solver.evm;

import java.util.Arrays;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.LinearColumn;
import org.claybench.core.spi.LinearSolver;
import org.claybench.core.spi.PorePressure;
import org.claybench.solver.grid.Coarseness;
import org.claybench.solver.grid.Grid;
import org.claybench.solver.grid.Modes;
import org.claybench.solver.grid.Phases;

/** The eigenvalue method (GEO Tools, 5.2): u = Φ λ^ω Φ⁻¹ σ, for the operator of the explicit finite difference scheme. */
public final class EvmSolver implements LinearSolver {
    @Override
    public PorePressure solve(LinearColumn column, LoadHistory history, Context context) {
        Phases phases = new Phases(history);
        int intervals = context.integer("intervals");
        PorePressure answer = solve(Grid.of(column, phases, intervals), phases, context);
        if (intervals > 0) {
            Coarseness.review(
                    column,
                    phases,
                    answer,
                    solve(Grid.of(column, phases, 0), phases, context),
                    context,
                    "A grid of " + intervals + " intervals is",
                    "Raise the option intervals, or set it to 0 for a grid that follows the solution.");
        }
        return answer;
    }

    private static PorePressure solve(Grid grid, Phases phases, Context context) {
        Modes modes = new Modes(grid.chain(), context);
        double[] load = modes.project(grid.load());
        Powers powers = new Powers(modes.rates(), grid.chain().timeStep(context.number("operator")), phases, context);
        return time -> {
            double[] amplitudes = powers.at(time);
            Arrays.setAll(amplitudes, j -> amplitudes[j] * load[j]);
            return grid.isochrone(modes.combine(amplitudes));
        };
    }
}
