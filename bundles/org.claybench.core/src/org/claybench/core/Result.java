package org.claybench.core;

import java.util.List;
import org.claybench.core.ground.Problem;
import org.claybench.core.internal.Lazy;
import org.claybench.core.internal.Require;
import org.claybench.core.spi.Solution;

/**
 * The answer to a problem, as a function of time and depth. It is immutable and safe for several threads. Every number
 * is finite: a method that gives anything else raises a {@link CalculationException} where the number is asked for.
 */
public final class Result {
    final Blame blame;
    final Lazy<PeakLoad> peak;
    final Solution solution;
    private final Problem problem;
    private final List<String> warnings;

    Result(Problem problem, Solution solution, Blame blame) {
        this(problem, solution, blame, List.of());
    }

    private Result(Problem problem, Solution solution, Blame blame, List<String> warnings) {
        this.problem = problem;
        this.solution = solution;
        this.blame = blame;
        this.warnings = warnings;
        peak = new Lazy<>(() -> PeakLoad.of(problem));
    }

    Result withWarnings(List<String> messages) {
        return new Result(problem, solution, blame, messages);
    }

    /** What was solved. */
    public Problem problem() {
        return problem;
    }

    /**
     * The column on a day, which may be past the end time.
     *
     * @throws InputException if the day is negative or not finite
     */
    public Snapshot at(double time) {
        Require.notNegative("The time", time);
        return new Snapshot(this, time, blame.call(() -> solution.at(time)));
    }

    /** The working of the stages in order; empty for a solver of the whole problem. */
    public List<StageWorking> stages() {
        return List.copyOf(blame.call(solution::stages));
    }

    /** Single findings of the method. */
    public List<Fact> facts() {
        List<Fact> facts = List.copyOf(blame.call(solution::facts));
        facts.forEach(fact -> blame.number(fact.label(), fact::value));
        return facts;
    }

    /** What the reader of these numbers should know, a sentence or two each. */
    public List<String> warnings() {
        return warnings;
    }
}
