package org.claybench.solver.evp3d;

import org.claybench.core.ground.Clay;

/**
 * What the element needs beyond an oedometer test.
 *
 * @param slope M, the stress ratio q/p′ at the critical state
 * @param poisson ν, drained
 * @param k0 σ′h/σ′v of the normally consolidated clay; 0 for the model's own
 */
record Constants(double slope, double poisson, double k0) {
    private static final int HALVINGS = 50;

    /** The stress ratio η = q/p′ for a ratio σ′h/σ′v. */
    static double ratio(double lateral) {
        return 3 * (1 - lateral) / (1 + 2 * lateral);
    }

    /** K/3G, from G = 3 (1 − 2ν) K / (2 (1 + ν)). */
    double shearCompliance() {
        return 2 * (1 + poisson) / (9 * (1 - 2 * poisson));
    }

    /** Visco-plastic shear over volume strain, by normality to the Cam-Clay surface: 2η / (M² − η²). */
    double flow(double ratio) {
        return 2 * ratio / ((slope - ratio) * (slope + ratio));
    }

    /** d(flow)/dη. */
    double flowSlope(double ratio) {
        double gap = (slope - ratio) * (slope + ratio);
        return 2 * (slope * slope + ratio * ratio) / (gap * gap);
    }

    /** η of a normally consolidated clay. The model's own is that at which compression gives εs = ⅔ εv. */
    double restingRatio(Clay clay) {
        if (k0 > 0) {
            return ratio(k0);
        }
        double low = 0;
        double high = slope;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double shear = clay.kappa() * shearCompliance() * middle + (clay.lambda() - clay.kappa()) * flow(middle);
            boolean spreads = shear > 2 * clay.lambda() / 3;
            low = spreads ? low : middle;
            high = spreads ? middle : high;
        }
        return low;
    }
}
