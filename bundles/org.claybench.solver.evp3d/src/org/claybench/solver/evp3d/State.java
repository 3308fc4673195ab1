package org.claybench.solver.evp3d;

/**
 * An element under triaxial stress.
 *
 * @param mean p′, with the soil's unit stress added (kPa)
 * @param ratio η = q/p′, with q = σ′v − σ′h, so negative in extension
 * @param viscous visco-plastic volume strain
 * @param shear εs = ⅔ (εv − εh), elastic and visco-plastic
 */
record State(double mean, double ratio, double viscous, double shear) {
    /** How many entries it takes in the column's array. */
    static final int ENTRIES = 4;

    double deviator() {
        return ratio * mean;
    }

    /** σ′h, with the unit stress (kPa). */
    double horizontal() {
        return mean - deviator() / 3;
    }

    /** Reads the state that is stored as changes from this one. */
    State plus(double[] entries, int at) {
        return new State(mean * Math.exp(entries[at]), ratio + entries[at + 1], entries[at + 2], entries[at + 3]);
    }

    /** Stores this state as changes from the first. */
    void store(State first, double[] entries, int at) {
        entries[at] = Math.log(mean / first.mean);
        entries[at + 1] = ratio - first.ratio;
        entries[at + 2] = viscous;
        entries[at + 3] = shear;
    }
}
