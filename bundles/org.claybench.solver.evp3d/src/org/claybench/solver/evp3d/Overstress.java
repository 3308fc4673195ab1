package org.claybench.solver.evp3d;

import org.claybench.core.ground.Clay;
import org.claybench.solver.evp.column.CreepStep;

/**
 * The overstress model of Chen, Feng and Yin (2021), Eqs. 14 to 22, under triaxial stress.
 *
 * <p>The Cam-Clay surface through the stress has the size pm = p′ (1 + η²/M²). The visco-plastic volume strain grows
 * at the one-dimensional rate ψ/t0 · r² exp(−d/(ψr)) for that size, and the shear strain follows by normality. The
 * shear rate grows without bound towards |η| = M, so under imposed strain the stress never passes the critical state.
 */
final class Overstress {
    /** How near to the critical state a stress ratio may come, as a share of M. */
    static final double CRITICAL = 1 - 1e-9;

    /** In extension σ′v vanishes at η = −1.5, which a steep critical state line would pass. This is σ′h = 22 σ′v. */
    static final double LEAST_RATIO = -1.4;

    /** θ is ½ until a step is this many relaxation times long, and then rises so that the stress cannot swing. */
    private static final double STIFF = 4;

    /** Keeps the rate finite far beyond the reference surface, where θ is 1 and it hardly counts. */
    private static final double LARGEST_EXPONENT = 300;

    final State first;
    final Constants constants;
    private final double kappa;
    private final double plastic;
    private final double psi;
    private final double referenceTime;
    private final double creepLimit;
    private final CreepStep creep;
    /** The size of the reference surface before any visco-plastic strain (kPa). */
    private final double referenceSize;
    /** The stress ratio past which the flow rule is held constant. */
    private final double steepest;

    /** A state at the end of a step, with the slopes of its volume and shear strain by ln p′ and by η. */
    record Response(
            State state,
            double volume,
            double volumeByMean,
            double volumeByRatio,
            double shearByMean,
            double shearByRatio) {}

    /**
     * An element.
     *
     * @param referenceSize pm at the preconsolidation stress (kPa)
     * @param steepest the share of M past which the flow rule is held constant
     */
    Overstress(Clay clay, Constants constants, State first, double referenceSize, double steepest) {
        this.first = first;
        this.constants = constants;
        this.referenceSize = referenceSize;
        this.steepest = steepest * constants.slope();
        kappa = clay.kappa();
        plastic = clay.lambda() - kappa;
        psi = clay.psi();
        referenceTime = clay.referenceTime();
        creepLimit = clay.creepLimit();
        creep = new CreepStep(psi / creepLimit);
    }

    /** Clay that was compressed without lateral strain to its preconsolidation stress, then swelled elastically (kPa). */
    static Overstress atRest(Clay clay, Constants constants, double stress, double preconsolidation, double steepest) {
        double ratio = constants.restingRatio(clay);
        double peak = preconsolidation + clay.unitStress();
        double vertical = stress + clay.unitStress();
        State past = new State(peak / (1 + 2 * ratio / 3), ratio, 0, 0);
        double horizontal = past.horizontal() - (peak - vertical) * constants.poisson() / (1 - constants.poisson());
        double now =
                Math.max(Constants.ratio(horizontal / vertical), Math.max(-steepest * constants.slope(), LEAST_RATIO));
        State first = new State(vertical / (1 + 2 * now / 3), now, 0, 0);
        return new Overstress(clay, constants, first, size(constants, past.mean(), ratio), steepest);
    }

    private static double size(Constants constants, double mean, double ratio) {
        return mean * (1 + ratio * ratio / (constants.slope() * constants.slope()));
    }

    /** d, the strain past the reference line (Eq. 19). */
    private double distance(double mean, double ratio, double viscous) {
        return viscous - plastic * Math.log(size(constants, mean, ratio) / referenceSize);
    }

    private double bounded(double ratio) {
        return Math.min(Math.max(ratio, -steepest), steepest);
    }

    /** d(ln pm)/dη. */
    private double growth(double ratio) {
        return 2 * ratio / (constants.slope() * constants.slope() + ratio * ratio);
    }

    double kappa() {
        return kappa;
    }

    /** A step of some days from a state, by the θ rule (Eq. 20). */
    final class Step {
        private final State last;
        private final double implicitDays;
        /** The visco-plastic volume strain that the rate at the step's start gives. */
        private final double explicit;

        Step(State last, double days) {
            this.last = last;
            double distance = distance(last.mean(), last.ratio(), last.viscous());
            double r = 1 - distance / creepLimit;
            double gain = 0;
            double stiffness = 0;
            if (psi > 0 && r > 0) {
                gain = days * psi / referenceTime * r * r * Math.exp(Math.min(-distance / (psi * r), LARGEST_EXPONENT));
                double ratio = bounded(last.ratio());
                double shearStiffness = 1 / (kappa * constants.shearCompliance());
                double relaxing = 1 + plastic * (1 / kappa + shearStiffness * growth(ratio) * constants.flow(ratio));
                stiffness = gain * (creep.slowing(r) / psi * relaxing + shearStiffness * constants.flowSlope(ratio));
            }
            double explicitShare = stiffness > STIFF ? STIFF / (2 * stiffness) : 0.5;
            explicit = explicitShare * gain;
            implicitDays = (1 - explicitShare) * days;
        }

        /** The end of the step at a trial stress, with the implicit creep solved by Newton's method. */
        Response to(double mean, double ratio) {
            double distance = distance(mean, ratio, last.viscous() + explicit);
            double gain = Math.max(-distance, 0);
            double yielding = gain > 0 ? plastic : 0;
            if (psi > 0) {
                gain = psi * creep.creep(distance / psi, implicitDays / referenceTime, explicit / psi);
                double slowing = gain == 0 ? 0 : gain / psi * creep.slowing(1 - (distance + gain) / creepLimit);
                yielding = plastic * slowing / (1 + slowing);
            }
            // The moduli go with p′; its logarithmic mean makes them exact on a straight stress path.
            double x = Math.log(mean / last.mean());
            boolean still = Math.abs(x) < 1e-6;
            double compliance =
                    kappa * constants.shearCompliance() / last.mean() * (still ? 1 - x / 2 : x / Math.expm1(x));
            double stiffening = still ? 0.5 : -1 / Math.expm1(-x) - 1 / x;
            double elastic = compliance * (ratio * mean - last.deviator());
            double flow = constants.flow(bounded(ratio));
            double viscous = last.viscous() + explicit + gain;
            double shear = last.shear() + elastic + explicit * constants.flow(bounded(last.ratio())) + gain * flow;
            return new Response(
                    new State(mean, ratio, viscous, shear),
                    kappa * Math.log(mean / first.mean()) + viscous,
                    kappa + yielding,
                    yielding * growth(ratio),
                    compliance * ratio * mean - elastic * stiffening + yielding * flow,
                    compliance * mean + yielding * growth(ratio) * flow + gain * constants.flowSlope(bounded(ratio)));
        }
    }
}
