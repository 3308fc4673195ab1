package org.claybench.solver.lem;

import java.util.List;
import org.claybench.core.spi.Isochrone;
import org.claybench.core.spi.LinearColumn;
import org.claybench.solver.grid.Search;

/** The sum of terms at one time. */
final class TermIsochrone implements Isochrone {
    private final Strata strata;
    private final List<Term> terms;
    private final double[] integrals;
    private final double[] stored;

    TermIsochrone(Strata strata, List<Term> terms) {
        this.strata = strata;
        this.terms = terms;
        integrals = new double[strata.count() + 1];
        stored = new double[strata.count() + 1];
        terms.forEach(term -> term.addIntegrals(integrals));
        for (int i = strata.count() - 1; i >= 0; i--) {
            stored[i] = stored[i + 1] + strata.get(i).mv() * integrals[i];
            integrals[i] += integrals[i + 1];
        }
    }

    @Override
    public double at(double depth) {
        LinearColumn column = strata.column;
        if (column.drainedTop() && depth <= column.top() || column.drainedBase() && depth >= column.base()) {
            return 0;
        }
        int i = Search.interval(strata.depths, depth);
        double sum = 0;
        for (Term term : terms) {
            sum += term.at(i, depth - strata.depths[i]);
        }
        return sum;
    }

    @Override
    public double integralBelow(double depth) {
        int i = Search.interval(strata.depths, depth);
        return depth == strata.depths[i] ? integrals[i] : integrals[i + 1] + toBase(i, depth);
    }

    @Override
    public double storedBelow(double depth) {
        int i = Search.interval(strata.depths, depth);
        return depth == strata.depths[i]
                ? stored[i]
                : stored[i + 1] + strata.get(i).mv() * toBase(i, depth);
    }

    private double toBase(int i, double depth) {
        double sum = 0;
        if (depth < strata.depths[i + 1]) {
            for (Term term : terms) {
                sum += term.integralToBase(i, depth - strata.depths[i]);
            }
        }
        return sum;
    }
}
