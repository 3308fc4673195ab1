package org.claybench.solver.lem;

import org.claybench.solver.grid.Search;
import org.claybench.solver.lem.Strata.Stratum;

/**
 * One basic function φ(z) of the column (GEO Tools, Eq. 5.40), at any scale.
 *
 * @param strata the sublayers
 * @param waves its form in each
 */
record Eigenfunction(Strata strata, Wave[] waves) {
    double at(double depth) {
        int i = Search.interval(strata.depths, depth);
        return waves[i].at(depth - strata.depths[i]);
    }

    /** ∫ mv φ² dz. */
    double norm() {
        double sum = 0;
        for (int i = 0; i < waves.length; i++) {
            sum += strata.get(i).mv() * waves[i].norm();
        }
        return sum;
    }

    /** Its amplitude in the load's shape: ∫ mv σ φ dz / ∫ mv φ² dz. */
    double projection() {
        double sum = 0;
        for (int i = 0; i < waves.length; i++) {
            Stratum s = strata.get(i);
            sum += s.mv()
                    * (s.lower() * waves[i].integral(s.thickness()) + (s.upper() - s.lower()) * waves[i].upperMoment());
        }
        return sum / norm();
    }
}
