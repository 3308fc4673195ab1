package org.claybench.core.ground;

import org.claybench.core.internal.Require;

/**
 * One change of a load at a steady rate.
 *
 * @param start the day on which it begins
 * @param duration days that it takes; 0 for a sudden change, which has happened at {@code start} itself
 * @param change kPa; negative takes load off
 */
public record Step(double start, double duration, double change) {
    /** Checks the values. */
    public Step {
        Require.notNegative("A stage's start", start);
        Require.notNegative("A stage's duration", duration);
        Require.finite("A stage's change", change);
    }

    /** The share of the change that has happened by a day, from 0 to 1. */
    public double progress(double time) {
        if (time < start) {
            return 0;
        }
        return time >= start + duration ? 1 : (time - start) / duration;
    }
}
