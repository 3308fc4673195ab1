package org.claybench.solver.evp3d;

import java.util.OptionalDouble;
import org.claybench.core.CalculationException;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Problem;
import org.claybench.core.spi.ColumnState;
import org.claybench.core.spi.Solution;

/** A column on a stress path, whose final primary settlement has no closed form and is read from the solution. */
final class PathSolution implements Solution {
    /** Primary settlement has ended when this share of the loads' ∫ Δσ dz is left in the water. */
    private static final double LEFT = 1e-3;

    private static final double LATEST = 1e9;

    private final Problem problem;
    private final Solution column;
    private OptionalDouble peak = OptionalDouble.empty();

    PathSolution(Problem problem, Solution column) {
        this.problem = problem;
        this.column = column;
    }

    @Override
    public ColumnState at(double time) {
        return column.at(time);
    }

    /** The largest at the end of any change of load, or when the water has drained, or just before the clay fails. */
    @Override
    public synchronized OptionalDouble peakPrimary() {
        if (peak.isEmpty()) {
            peak = OptionalDouble.of(search());
        }
        return peak;
    }

    private double search() {
        double largest = 0;
        double last = 0;
        double force = 0;
        try {
            for (Load load : problem.loads()) {
                LoadHistory history = load.history();
                force += (history.max() - history.min())
                        * Math.abs(load.shape().integral(0, problem.ground().depth()));
                for (int knot = 0; knot < history.knots(); knot++) {
                    last = Math.max(last, history.time(knot));
                    largest = larger(largest, at(history.time(knot)));
                }
            }
            double held = force;
            for (double wait = 1; wait < LATEST && held > LEFT * force; wait *= 2) {
                ColumnState state = at(last + wait);
                largest = larger(largest, state);
                held = Math.abs(state.porePressureIntegral().orElse(0));
            }
            return largest;
        } catch (CalculationException e) {
            // A failure is reported when its own day is asked for.
            return largest;
        }
    }

    private static double larger(double settlement, ColumnState state) {
        return Math.abs(state.primary(0)) > Math.abs(settlement) ? state.primary(0) : settlement;
    }
}
