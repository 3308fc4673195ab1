package org.claybench.charts.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.claybench.charts.Dash;
import org.claybench.charts.Palette;
import org.claybench.charts.Scale;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Problem;
import org.claybench.tables.Quantity;

/** The load histories that are drawn above a chart against time. */
final class LoadStrip {
    /** A history with more knots is drawn as its highest and lowest values in each of so many intervals. */
    private static final int MOST_KNOTS = 600;

    private static final int MOST_AREAS = 4;
    private static final int RAMP_POINTS = 120;

    private LoadStrip() {}

    /**
     * The sum of the loads that bear in full on the top of the column, the suction, and the pressure of each other load
     * by its name. Pressures on different areas do not add.
     */
    static List<Trace> traces(Problem problem, ChartSettings settings, double firstDay) {
        List<Load> pressures = problem.loads().stream()
                .filter(load -> load.kind() == Load.Kind.PRESSURE || load.kind() == Load.Kind.OVERBURDEN)
                .toList();
        List<Trace> traces = new ArrayList<>();
        Window window = new Window(firstDay, problem.endTime(), settings);
        window.trace(
                        "load",
                        Dash.SOLID,
                        pressures.stream().filter(LoadStrip::bearsInFull).toList())
                .ifPresent(traces::add);
        window.trace(
                        "vacuum",
                        Dash.DASH,
                        problem.loads().stream().filter(Load::isVacuum).toList())
                .ifPresent(traces::add);
        pressures.stream()
                .filter(load -> !bearsInFull(load))
                .sorted(Comparator.comparingDouble(
                        load -> -load.verticalStress().magnitude()
                                * (load.history().max() - load.history().min())))
                .limit(MOST_AREAS)
                .forEach(load -> window.trace(load.name(), Palette.dash(traces.size()), List.of(load))
                        .ifPresent(traces::add));
        return traces;
    }

    private static boolean bearsInFull(Load load) {
        return Math.abs(load.verticalStress().at(0) - 1) < 1e-3;
    }

    /** The days that are drawn. */
    private record Window(double first, double last, ChartSettings settings) {
        Optional<Trace> trace(String name, Dash dash, List<Load> loads) {
            if (loads.isEmpty()) {
                return Optional.empty();
            }
            List<LoadHistory> histories = loads.stream().map(Load::history).toList();
            DoubleStream knots = histories.stream()
                    .flatMapToDouble(
                            history -> IntStream.range(0, history.knots()).mapToDouble(history::time));
            // A ramp is a curve on a log or root scale.
            DoubleStream even = IntStream.range(1, RAMP_POINTS).mapToDouble(i -> day((double) i / RAMP_POINTS));
            double[] days = DoubleStream.concat(DoubleStream.of(first, last), DoubleStream.concat(knots, even))
                    .filter(day -> day >= first && day <= last)
                    .sorted()
                    .toArray();
            DoubleStream.Builder x = DoubleStream.builder();
            DoubleStream.Builder y = DoubleStream.builder();
            int from = 0;
            while (from < days.length) {
                int to = from + 1;
                while (to < days.length
                        && (days[to] == days[from]
                                || days.length > MOST_KNOTS && interval(days[to]) == interval(days[from]))) {
                    to++;
                }
                for (double level : levels(histories, Arrays.copyOfRange(days, from, to))) {
                    x.add(days[from]);
                    y.add(level);
                }
                from = to;
            }
            return Optional.of(Trace.guide(
                    name,
                    dash,
                    settings.display(Quantity.TIME, x.build().toArray()),
                    settings.display(Quantity.STRESS, y.build().toArray())));
        }

        /** The load before some days, its extremes in them, and the load after them. */
        private static double[] levels(List<LoadHistory> histories, double[] days) {
            double[] all = Arrays.stream(days)
                    .flatMap(day -> DoubleStream.of(
                            histories.stream()
                                    .mapToDouble(history -> history.at(day) - history.jumpAt(day))
                                    .sum(),
                            histories.stream()
                                    .mapToDouble(history -> history.at(day))
                                    .sum()))
                    .toArray();
            double[] path = {
                all[0],
                Arrays.stream(all).min().orElseThrow(),
                Arrays.stream(all).max().orElseThrow(),
                all[all.length - 1]
            };
            return days[0] == days[days.length - 1]
                    ? DoubleStream.of(path[0], path[3]).distinct().toArray()
                    : path;
        }

        private double day(double share) {
            Scale scale = settings.scale();
            return scale.inverse(scale.forward(first) + share * (scale.forward(last) - scale.forward(first)));
        }

        private int interval(double day) {
            Scale scale = settings.scale();
            return (int) (MOST_KNOTS
                    * (scale.forward(day) - scale.forward(first))
                    / (scale.forward(last) - scale.forward(first)));
        }
    }
}
