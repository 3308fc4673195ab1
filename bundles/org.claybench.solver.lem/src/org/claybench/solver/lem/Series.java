package org.claybench.solver.lem;

import java.util.Arrays;
import java.util.List;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.ModalHistory;
import org.claybench.solver.grid.Spectrum;

/** The layer equation u = Σ C φ(z) a(t) (GEO Tools, Eq. 5.42), with the load history integrated exactly into a(t). */
final class Series {
    private final double[] rates;
    private final List<Eigenfunction> functions;
    private final double[] constants;
    private final ModalHistory history;

    /** ∫ φ dz over each sublayer, for each function. */
    private final double[][] integrals;

    Series(Strata strata, int terms, boolean collocation, LoadHistory load, Context context) {
        double length = strata.diffusionLength();
        Spectrum.Roots<Transfer> roots =
                Spectrum.lowest(tilt -> new Transfer(strata.tilted(tilt)), terms, 1 / (length * length), context);
        rates = roots.rates();
        functions = Arrays.stream(rates).mapToObj(roots.equation()::shape).toList();
        constants = collocation
                ? Collocation.fit(strata, functions)
                : functions.stream().mapToDouble(Eigenfunction::projection).toArray();
        history = new ModalHistory(rates, load);
        integrals = new double[terms][];
        Arrays.setAll(
                integrals,
                j -> Arrays.stream(functions.get(j).waves())
                        .mapToDouble(wave -> wave.integral(wave.height()))
                        .toArray());
    }

    /** A term's rate of decay (1/day). */
    double rate(int term) {
        return rates[term];
    }

    /** What the changes of load up to one day have left some days later. */
    Term after(double time, double days) {
        double[] amplitudes = history.at(time);
        int active = 0;
        for (int j = 0; j < rates.length; j++) {
            amplitudes[j] *= constants[j] * Math.exp(-rates[j] * days);
            active = amplitudes[j] == 0 ? active : j + 1;
        }
        return new Sum(Arrays.copyOf(amplitudes, active));
    }

    private final class Sum implements Term {
        private final double[] amplitudes;

        Sum(double[] amplitudes) {
            this.amplitudes = amplitudes;
        }

        @Override
        public double at(int stratum, double x) {
            double sum = 0;
            for (int j = 0; j < amplitudes.length; j++) {
                sum += amplitudes[j] * functions.get(j).waves()[stratum].at(x);
            }
            return sum;
        }

        @Override
        public double integralToBase(int stratum, double x) {
            double sum = 0;
            for (int j = 0; j < amplitudes.length; j++) {
                sum += amplitudes[j]
                        * (integrals[j][stratum]
                                - functions.get(j).waves()[stratum].integral(x));
            }
            return sum;
        }

        @Override
        public void addIntegrals(double[] sums) {
            for (int j = 0; j < amplitudes.length; j++) {
                for (int i = 0; i < integrals[j].length; i++) {
                    sums[i] += amplitudes[j] * integrals[j][i];
                }
            }
        }
    }
}
