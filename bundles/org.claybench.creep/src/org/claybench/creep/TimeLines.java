package org.claybench.creep;

import org.claybench.core.ground.Clay;

/**
 * Creep on the time lines of a clay, in x = ln((t0 + te)/t0), since the equivalent time te overflows in stiff clay. The
 * creep strain from the reference line is g(x) = ψx / (1 + ψx/ΔεL) (Chen, Feng and Yin 2021, Eq. 1).
 *
 * @param psi ψ
 * @param limit ΔεL; may be infinite
 * @param age x0, the time line on which the stage's final state lies
 */
record TimeLines(double psi, double limit, double age) {
    /**
     * The creep strain w·immediate + (1 − w)·delayed of Yin, Chen and Feng 2022, Eqs. 1 and 18.
     *
     * @param distance strain past the reference line, which gives the age
     * @param elapsed τ at this time, in reference times
     * @param elapsedAtEnd τ at the end of primary, in reference times; may be infinite
     * @param weight w
     */
    static double strain(
            double psi, double limit, double distance, double elapsed, double elapsedAtEnd, double weight) {
        if (distance >= limit) {
            return 0;
        }
        TimeLines lines = new TimeLines(psi, limit, distance / (psi * (1 - distance / limit)));
        double now = lines.advance(elapsed);
        double delayed = elapsed > elapsedAtEnd ? lines.gain(now - lines.advance(elapsedAtEnd)) : 0;
        return weight * lines.gain(now) + (1 - weight) * delayed;
    }

    /** x − x0 = ln(1 + τ/(t0 + te)). */
    private double advance(double elapsed) {
        return Math.log1p(age == 0 ? elapsed : elapsed * Math.exp(-age));
    }

    /** g(x0 + Δx) − g(x0), in a form that subtracts nothing. */
    private double gain(double advance) {
        return psi * advance / ((1 + psi * age / limit) * (1 + psi * (age + advance) / limit));
    }

    /** τ = max(t − t0, 0) in reference times: creep counts from t0, which the reference line already includes. */
    static double afterReferenceTime(Clay clay, double days) {
        return Math.max(days / clay.referenceTime() - 1, 0);
    }
}
