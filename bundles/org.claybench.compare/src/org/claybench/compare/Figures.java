package org.claybench.compare;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.claybench.analysis.Outcome;
import org.claybench.analysis.Times;
import org.claybench.core.Result;
import org.claybench.core.ground.Problem;

/**
 * The numbers of one analysis in a comparison, in m and days.
 *
 * @param settlements on each of the table's days
 * @param halfway t50, if it is reached
 * @param nearlyDone t90, if it is reached
 * @param remaining settlement from handover to the end, if handover is no later than the end
 * @param runTime of solving
 */
public record Figures(
        List<Double> settlements,
        OptionalDouble halfway,
        OptionalDouble nearlyDone,
        OptionalDouble remaining,
        Duration runTime) {
    /** The search for t50 and t90 goes on to this multiple of the end time. */
    private static final double BEYOND = 1000;

    private static final int SEARCH_POINTS = 40;
    private static final double TIME_ACCURACY = 1e-6;
    private static final int MOST_HALVINGS = 60;

    public Figures {
        settlements = List.copyOf(settlements);
    }

    /** Works them out for a comparison that ends on a day. This runs the solver's code. */
    public static Figures of(Outcome outcome, double end, ComparisonSettings settings) {
        Result result = outcome.result();
        DoubleUnaryOperator share = settings.progress().of(result, end);
        double[] days = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(0),
                                Arrays.stream(Times.logarithmic(until(result.problem(), end), SEARCH_POINTS))),
                        DoubleStream.iterate(2 * end, day -> day < 2 * BEYOND * end, day -> 2 * day))
                .toArray();
        return new Figures(
                settings.daysTo(end).stream()
                        .map(day -> result.at(day).settlement(0))
                        .toList(),
                firstReaching(share, 0.5, days),
                firstReaching(share, 0.9, days),
                settings.handover().stream()
                        .filter(day -> day <= end)
                        .map(day ->
                                result.at(end).settlement(0) - result.at(day).settlement(0))
                        .findFirst(),
                outcome.runTime());
    }

    /** A problem with another end time, from which to choose days. */
    static Problem until(Problem problem, double end) {
        return new Problem(problem.ground(), problem.loads(), end);
    }

    /** Scans ascending days, then bisects the first interval in which a level is reached. */
    static OptionalDouble firstReaching(DoubleUnaryOperator share, double level, double[] days) {
        double low = 0;
        for (double day : days) {
            if (share.applyAsDouble(day) >= level) {
                double high = day;
                for (int i = 0; i < MOST_HALVINGS && high - low > TIME_ACCURACY * high; i++) {
                    double middle = (low + high) / 2;
                    if (share.applyAsDouble(middle) >= level) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalDouble.of(high);
            }
            low = day;
        }
        return OptionalDouble.empty();
    }
}
