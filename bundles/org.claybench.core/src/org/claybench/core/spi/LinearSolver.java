package org.claybench.core.spi;

import org.claybench.core.CalculationException;
import org.claybench.core.ground.LoadHistory;

/**
 * Solves mv ∂u/∂t = ∂/∂z(kv/γw ∂u/∂z) − 2η/γw u + mv σ(z) df/dt, from u = 0, with u = 0 on a drained face and no flow
 * through any other.
 *
 * <p>The settlement procedure reduces everything else to that equation: clay, creep, several loads, free-draining
 * layers, drains that are installed late, and vacuum, whose steady suction becomes σ(z).
 */
@FunctionalInterface
public interface LinearSolver {
    /**
     * The excess pore pressure under one load.
     *
     * @param column the coefficients and σ(z); water can always leave it
     * @param history f(t) in kPa, with at least one knot
     * @param context options, warnings and cancelling
     * @throws CalculationException if it cannot give an answer
     */
    PorePressure solve(LinearColumn column, LoadHistory history, Context context);
}
