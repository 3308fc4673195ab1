package org.claybench.charts.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claybench.charts.Dash;
import org.claybench.charts.Scale;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Problem;
import org.claybench.tables.Quantity;

/** The load histories that are drawn above a chart against time. */
final class LoadStrip {
    /** A history with more knots is drawn as its highest and lowest values in each of so many intervals. */
    private static final int MOST_KNOTS = 600;

    private static final int RAMP_POINTS = 120;

    private LoadStrip() {}

    /** The stress that the loads add, as a mean over the column (pressures on different areas do not add), and the suction. */
    static List<Trace> traces(Problem problem, ChartSettings settings, double firstDay) {
        double depth = problem.ground().depth();
        Window window = new Window(firstDay, problem.endTime(), settings);
        List<Part> stresses = stresses(problem)
                .map(load -> new Part(
                        load.history(),
                        isUniform(load) ? 1 : load.verticalStress().integral(0, depth) / depth))
                .toList();
        List<Part> suctions = problem.loads().stream()
                .filter(Load::isVacuum)
                .map(load -> new Part(load.history(), 1))
                .toList();
        return Stream.of(window.trace("load", Dash.SOLID, stresses), window.trace("vacuum", Dash.DASH, suctions))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The name of the strip's axis. */
    static String title(Stream<Problem> problems) {
        return problems.flatMap(LoadStrip::stresses).allMatch(LoadStrip::isUniform) ? "Load" : "Mean Δσ";
    }

    private static Stream<Load> stresses(Problem problem) {
        return problem.loads().stream()
                .filter(load -> load.kind() == Load.Kind.PRESSURE || load.kind() == Load.Kind.OVERBURDEN);
    }

    private static boolean isUniform(Load load) {
        return load.verticalStress().min() == 1 && load.verticalStress().max() == 1;
    }

    /** A history, and the share of it that counts. */
    private record Part(LoadHistory history, double share) {
        double at(double day) {
            return share * history.at(day);
        }

        double before(double day) {
            return share * (history.at(day) - history.jumpAt(day));
        }
    }

    /** The days that are drawn. */
    private record Window(double first, double last, ChartSettings settings) {
        Optional<Trace> trace(String name, Dash dash, List<Part> parts) {
            if (parts.isEmpty()) {
                return Optional.empty();
            }
            DoubleStream knots = parts.stream()
                    .map(Part::history)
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
                for (double level : levels(parts, Arrays.copyOfRange(days, from, to))) {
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
        private static double[] levels(List<Part> parts, double[] days) {
            double[] all = Arrays.stream(days)
                    .flatMap(day -> DoubleStream.of(
                            parts.stream().mapToDouble(part -> part.before(day)).sum(),
                            parts.stream().mapToDouble(part -> part.at(day)).sum()))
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
