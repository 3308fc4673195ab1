package org.claybench.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.claybench.analysis.Analyses;
import org.claybench.analysis.Guard;
import org.claybench.analysis.Prepared;
import org.claybench.core.CalculationException;
import org.claybench.core.Monitor;
import org.claybench.core.Result;
import org.claybench.core.Snapshot;

/** A plan that has been carried out, with a verdict for each of its trials. */
public record Verification(Plan plan, List<Verdict> verdicts) {
    /** The usual limit for one analysis: far more than any shipped solver needs. */
    public static final Duration TIME_LIMIT = Duration.ofSeconds(120);

    /**
     * Runs each trial. One that runs out of time ends the whole run, since its code may hold a processor for ever.
     *
     * @throws CancellationException if the monitor cancels
     */
    public static Verification run(Analyses analyses, Plan plan, Monitor monitor, Duration limit) {
        List<Verdict> verdicts = new ArrayList<>();
        boolean stuck = false;
        for (Trial trial : plan.trials()) {
            long start = System.nanoTime();
            Verdict verdict = stuck
                    ? Verdict.failed(trial, "Not run, because an earlier case ran out of time.")
                    : judge(analyses, trial, monitor::isCancelled, limit);
            stuck |= verdict.failure().isPresent() && System.nanoTime() - start >= limit.toNanos();
            verdicts.add(verdict);
            monitor.progress((double) verdicts.size() / plan.trials().size());
        }
        return new Verification(plan, verdicts);
    }

    /** Runs one trial. */
    public static Verdict judge(Analyses analyses, Trial trial, Monitor monitor, Duration limit) {
        try {
            Prepared prepared = analyses.prepare(trial.analysis());
            List<Deviation> deviations = Guard.call(
                    "Solver \"" + trial.analysis().getSolver() + "\"",
                    monitor,
                    Optional.of(limit),
                    () -> compare(prepared.run(monitor).result(), trial.expected()));
            return new Verdict(trial, deviations, Optional.empty());
        } catch (CalculationException failure) {
            return Verdict.failed(trial, failure.getMessage());
        }
    }

    private static List<Deviation> compare(Result result, List<Expected> expected) {
        Map<Double, Snapshot> days = new HashMap<>();
        return expected.stream()
                .map(row ->
                        new Deviation(row, row.measure().of(days.computeIfAbsent(row.time(), result::at), row.depth())))
                .toList();
    }

    /** Whether something was checked, and all of it is within tolerance. */
    public boolean passed() {
        return !verdicts.isEmpty() && verdicts.stream().allMatch(Verdict::passed);
    }

    /** The outcome in a sentence or two. */
    public String summary() {
        long good = verdicts.stream().filter(Verdict::passed).count();
        int values = verdicts.stream()
                .mapToInt(verdict -> verdict.deviations().size())
                .sum();
        String outcome = verdicts.isEmpty()
                ? "No reference case applies to this solver, so nothing is verified."
                : good + " of " + verdicts.size() + " analyses passed (" + values + " values compared).";
        return plan.leftOut().isEmpty()
                ? outcome
                : outcome + " Left out, as needing what the solver does not claim to handle: "
                        + plan.leftOut().size() + ".";
    }
}
