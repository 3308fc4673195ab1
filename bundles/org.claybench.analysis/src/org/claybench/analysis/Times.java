package org.claybench.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.Problem;

/** Days, in ascending order up to the end time, at which to draw or tabulate a result. */
public final class Times {
    /** Most corners of the load that a curve follows; past that, cycles are closer than a screen can show. */
    private static final int MOST_KNOTS = 2000;

    /** Days after a corner, as shares of the time to the next, where the curve turns sharply. */
    private static final double[] AFTER_KNOT = {0.003, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7};

    private static final int DECADES = 4;

    private Times() {}

    /** Evenly spaced in log time, from a power of ten well before the load's first corner after day 0. */
    public static double[] logarithmic(Problem problem, int count) {
        double end = problem.endTime();
        double corner = knots(problem).filter(day -> day > 0).min().orElse(end);
        double wanted = Math.max(Math.min(end / Math.pow(10, DECADES), corner / 5), end * 1e-8);
        double first = Math.pow(10, Math.floor(Math.log10(wanted)));
        return spaced(problem, count, share -> first * Math.pow(end / first, share));
    }

    /** Evenly spaced from day 0. */
    public static double[] linear(Problem problem, int count) {
        return spaced(problem, count, share -> problem.endTime() * share);
    }

    /** Evenly spaced in the root of time, from day 0. */
    public static double[] root(Problem problem, int count) {
        return spaced(problem, count, share -> problem.endTime() * share * share);
    }

    /** 1, 2 and 5 times the powers of ten over the last four decades, and the end time. */
    public static double[] round(Problem problem) {
        double end = problem.endTime();
        int last = (int) Math.floor(Math.log10(end));
        return DoubleStream.concat(
                        IntStream.rangeClosed(last - DECADES, last)
                                .boxed()
                                .flatMapToDouble(power -> IntStream.of(1, 2, 5)
                                        .mapToDouble(digit -> BigDecimal.valueOf(digit, -power)
                                                .doubleValue()))
                                .filter(day -> day >= end / Math.pow(10, DECADES) && day < 0.95 * end),
                        DoubleStream.of(end))
                .toArray();
    }

    private static double[] spaced(Problem problem, int count, DoubleUnaryOperator day) {
        double first = day.applyAsDouble(0);
        double end = problem.endTime();
        DoubleStream.Builder days = DoubleStream.builder().add(end);
        IntStream.range(0, count - 1).forEach(i -> days.add(day.applyAsDouble((double) i / (count - 1))));
        double[] knots = knots(problem).sorted().distinct().toArray();
        boolean few = knots.length * AFTER_KNOT.length <= MOST_KNOTS;
        for (int i = 0; i < knots.length; i++) {
            double knot = knots[i];
            days.add(knot);
            if (problem.loads().stream().anyMatch(load -> load.history().jumpAt(knot) != 0)) {
                days.add(knot * (1 - 1e-9));
            }
            double gap = (i + 1 < knots.length ? knots[i + 1] : end) - knot;
            Arrays.stream(AFTER_KNOT).filter(share -> few).forEach(share -> days.add(knot + share * gap));
        }
        return days.build()
                .filter(t -> t >= first && t <= end)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The corners of the loads before the end time; of a long history, runs of four that keep its envelope. */
    private static DoubleStream knots(Problem problem) {
        return problem.loads().stream().map(Load::history).flatMapToDouble(history -> {
            int count = history.knotAt(problem.endTime()) + 1;
            int stride = count / MOST_KNOTS + 1;
            return IntStream.range(0, count).filter(i -> i / 4 % stride == 0).mapToDouble(history::time);
        });
    }
}
