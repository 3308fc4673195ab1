package org.claybench.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How a trial went.
 *
 * @param deviations one for each known value, unless it failed
 * @param failure why it gave no values
 */
public record Verdict(Trial trial, List<Deviation> deviations, Optional<String> failure) {
    static Verdict failed(Trial trial, String why) {
        return new Verdict(trial, List.of(), Optional.of(why));
    }

    /** Whether it ran, and every value is within tolerance. */
    public boolean passed() {
        return failure.isEmpty() && deviations.stream().allMatch(Deviation::passed);
    }

    /** The value of a measure that uses most of its tolerance. */
    public Optional<Deviation> worst(Measure measure) {
        return deviations.stream()
                .filter(deviation -> deviation.expected().measure() == measure)
                .max(Comparator.comparingDouble(Deviation::share));
    }
}
