package org.claybench.core.ground;

import org.claybench.core.internal.Require;

/**
 * A load that comes and goes.
 *
 * @param start the day on which the first rise begins
 * @param period days from one rise to the next
 * @param loadedFor days from the start of a rise to the end of its fall
 * @param count number of cycles
 * @param amplitude kPa
 * @param ramp the share of {@code loadedFor} that the rise takes, and the fall too: 0 to 0.5
 */
public record Cycles(double start, double period, double loadedFor, int count, double amplitude, double ramp) {
    /** Checks the values. */
    public Cycles {
        Require.notNegative("The cycles' start", start);
        Require.positive("The loaded time", loadedFor);
        Require.notNegative("The period less the loaded time", period - loadedFor);
        Require.positive("The number of cycles", count);
        Require.finite("The amplitude", amplitude);
        Require.that(ramp >= 0 && ramp <= 0.5, "The cycles' ramp must lie between 0 and 0.5.");
    }

    /** The rise of cycle i is step 2i, and its fall the next. */
    Step step(int index) {
        int cycle = index / 2;
        double begins = start + cycle * period;
        double edge = ramp * loadedFor;
        return index % 2 == 0
                ? new Step(begins, edge, amplitude)
                : new Step(begins + (loadedFor - edge), edge, -amplitude);
    }
}
