package org.claybench.core.spi;

import org.claybench.core.ground.LoadHistory;

/**
 * The amplitudes a(t) = ∫ exp(−λ (t − τ)) df(τ) of decaying modes under a load history, integrated exactly. A solver that
 * knows the response Σ φ(z) exp(−λt) to a sudden unit load gets that to any history as Σ φ(z) a(t). Setting up is linear
 * in the number of knots, and a query takes constant time after a binary search.
 */
public final class ModalHistory {
    /** Most stored states, which bounds memory on long trains of cycles. */
    private static final int MOST_STATES = 16_384;

    /** Beyond this exponent a mode has decayed below rounding. */
    private static final double DECAYED = 37;

    private final double[] rates;
    private final LoadHistory history;
    private final int stride;
    private final double[][] states;

    /**
     * Integrates through all knots.
     *
     * @param rates λ of each mode, 0 or more (1/day)
     * @param history f(t) in kPa
     */
    public ModalHistory(double[] rates, LoadHistory history) {
        this.rates = rates.clone();
        this.history = history;
        stride = history.knots() / MOST_STATES + 1;
        states = new double[(history.knots() + stride - 1) / stride][];
        double[] amplitudes = new double[rates.length];
        for (int knot = 0; knot < history.knots(); knot++) {
            reach(amplitudes, knot);
            if (knot % stride == 0) {
                states[knot / stride] = amplitudes.clone();
            }
        }
    }

    /** The amplitude of each mode on a day (kPa), in a new array. One that has decayed below rounding is exactly 0. */
    public double[] at(double time) {
        int last = history.knotAt(time);
        if (last < 0) {
            return new double[rates.length];
        }
        double[] amplitudes = states[last / stride].clone();
        for (int knot = last / stride * stride + 1; knot <= last; knot++) {
            reach(amplitudes, knot);
        }
        advance(amplitudes, history.rate(last), time - history.time(last));
        return amplitudes;
    }

    private void reach(double[] amplitudes, int knot) {
        if (knot > 0) {
            advance(amplitudes, history.rate(knot - 1), history.time(knot) - history.time(knot - 1));
        }
        double jump = history.after(knot) - history.before(knot);
        for (int j = 0; j < amplitudes.length; j++) {
            amplitudes[j] += jump;
        }
    }

    private void advance(double[] amplitudes, double loadRate, double days) {
        for (int j = 0; j < rates.length; j++) {
            double exponent = rates[j] * days;
            double decay = exponent > DECAYED ? 0 : Math.exp(-exponent);
            // (1 − e^−x)/x, by its series where the difference would cancel.
            double mean = exponent < 1e-4 ? 1 - exponent / 2 * (1 - exponent / 3) : (1 - decay) / exponent;
            amplitudes[j] = amplitudes[j] * decay + loadRate * days * mean;
        }
    }
}
