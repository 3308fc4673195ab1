package org.claybench.lab.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claybench.lab.Attempt;
import org.claybench.lab.Increment;
import org.claybench.lab.SmoothCurve;
import org.claybench.lab.Specimen;

/**
 * An oedometer test, sorted into first loading and loops.
 *
 * @param firstLoading the steps whose stress is higher than any before
 * @param curve void ratio against log10 stress on first loading
 */
public record CompressionCurve(
        double initialVoidRatio, List<Increment> firstLoading, SmoothCurve curve, List<Loop> loops) {
    /** A reloading step within this of the old maximum is a return to it. */
    private static final double SAME_STRESS = 1.02;

    static Attempt<CompressionCurve> of(Specimen specimen) {
        return specimen.increments().then(steps -> {
            List<Increment> firstLoading = firstLoading(steps);
            Optional<SmoothCurve> curve = SmoothCurve.through(
                    firstLoading.stream().map(Increment::point).toList());
            if (curve.isEmpty()) {
                return Attempt.failed(
                        "The test has fewer than two distinct loading stresses. Its steps must be in the order of the test.");
            }
            if (curve.get().at(curve.get().end()).y()
                    >= firstLoading.stream()
                            .mapToDouble(Increment::voidRatio)
                            .max()
                            .orElse(0)) {
                return Attempt.failed("The void ratio does not fall as the stress rises.");
            }
            double initial = specimen.initialVoidRatio().orElse(steps.get(0).voidRatio());
            return Attempt.of(new CompressionCurve(initial, firstLoading, curve.get(), Loop.of(steps)));
        });
    }

    private static List<Increment> firstLoading(List<Increment> steps) {
        List<Increment> loading = new ArrayList<>();
        double highest = 0;
        boolean unloaded = false;
        for (Increment step : steps) {
            if (step.stress() > highest * (unloaded ? SAME_STRESS : 1)) {
                loading.add(step);
                highest = step.stress();
                unloaded = false;
            } else if (step.stress() < highest) {
                unloaded = true;
            } else if (!unloaded && highest > 0) {
                loading.set(loading.size() - 1, step); // a later reading under the same load
            }
        }
        return List.copyOf(loading);
    }
}
