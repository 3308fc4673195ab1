package org.claybench.solver.evp;

import org.claybench.core.ground.Clay;
import org.claybench.solver.evp.column.Increment;
import org.claybench.solver.evp.column.Material;

/**
 * ε = κ ln(s/s0) + εvp, with dεvp/dt = ψ/t0 · r² exp(−d/(ψr)), where d = ε − εref(σ′) and r = 1 − d/ΔεL (Chen, Feng and
 * Yin 2021, section 2). The rate spans hundreds of decades, so the implicit step is solved in logarithms.
 */
final class CreepingClay implements Material {
    private static final int VISCOUS = OWN;
    private static final int MOST_ITERATIONS = 200;

    /** A Newton step this small, relative to the creep of the step, leaves an error of its square. */
    private static final double CONVERGED = 1e-4;

    /** Below this logarithm, the creep of a step does not slow itself. */
    private static final double EXPLICIT = -18;

    /** A smaller guess may have lost its digits to underflow. */
    private static final double TRACE = 1e-9;

    private final double kappa;
    private final double plastic;
    private final double psi;
    private final double unitStress;
    private final double initial;
    private final double initialDistance;
    private final double referenceTime;
    /** ψ/ΔεL. */
    private final double limiting;

    CreepingClay(Clay clay, double stress, double preconsolidation) {
        kappa = clay.kappa();
        plastic = clay.lambda() - kappa;
        psi = clay.psi();
        unitStress = clay.unitStress();
        initial = stress + unitStress;
        initialDistance = plastic * Math.log((preconsolidation + unitStress) / initial);
        referenceTime = clay.referenceTime();
        limiting = psi / clay.creepLimit();
    }

    @Override
    public int variables() {
        return 1;
    }

    @Override
    public double lowestStress() {
        return -unitStress;
    }

    @Override
    public double update(Increment step, int at) {
        double[] next = step.next();
        double s = next[at + STRESS] + unitStress;
        double logStress = Math.log(s / initial);
        double before = step.base()[at + VISCOUS];
        double distance = (initialDistance + before - plastic * logStress) / psi;
        double w = creep(distance, step.weight() / referenceTime, (next[at + VISCOUS] - before) / psi);
        next[at + VISCOUS] = before + psi * w;
        next[at + STRAIN] = kappa * logStress + next[at + VISCOUS];
        double slowing = w == 0 ? 0 : w * slowing(1 - (distance + w) * limiting);
        return (kappa + plastic * slowing / (1 + slowing)) / s;
    }

    /** How fast the logarithm of the rate falls with creep. */
    private double slowing(double r) {
        return (2 * limiting * r + 1) / (r * r);
    }

    /**
     * The root w of ln(w/(τr²)) + (D + w)/r, which rises with w.
     *
     * @param distance D, the distance past the reference line before this step's creep, over ψ
     * @param time τ, the step's weight over t0
     * @param guess of w, the step's creep over ψ
     */
    private double creep(double distance, double time, double guess) {
        double room = 1 - distance * limiting;
        if (room <= 0 || time == 0) {
            return 0;
        }
        double low = 0;
        double high = room / limiting;
        double w = guess;
        double r = room - w * limiting;
        double residual = w > TRACE && r > 0 ? Math.log(w / (time * r * r)) + (distance + w) / r : Double.NaN;
        if (!(Math.abs(residual) < 1 + w / 2)) {
            double logExplicit = Math.log(time * room * room) - distance / room;
            if (logExplicit < EXPLICIT) {
                return Math.exp(logExplicit);
            }
            w = Math.min(logExplicit < 0 ? Math.exp(logExplicit) : 1 + logExplicit, high / 2);
            r = room - w * limiting;
            residual = Math.log(w / (time * r * r)) + (distance + w) / r;
        }
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double change = -residual / (1 + w * slowing(r));
            if (Math.abs(change) < CONVERGED && Math.abs(change) * w * limiting < CONVERGED * r) {
                return w * (1 + change);
            }
            low = residual < 0 ? w : low;
            high = residual < 0 ? high : w;
            w *= change > -0.5 ? 1 + change : Math.exp(change);
            w = w > low && w < high ? w : (low + high) / 2;
            r = room - w * limiting;
            residual = Math.log(w / (time * r * r)) + (distance + w) / r;
        }
        return Double.NaN;
    }
}
