package org.claybench.charts.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claybench.analysis.Times;
import org.claybench.charts.Dash;
import org.claybench.charts.Span;
import org.claybench.core.Result;
import org.claybench.core.Snapshot;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Problem;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;

/** Samples a result against depth, at chosen times. */
final class Isochrones {
    private static final int POINTS = 120;
    private static final int USUAL_TIMES = 5;

    private final Result result;
    private final ChartSettings settings;
    private final double[] depths;
    private final List<Trace> traces = new ArrayList<>();

    Isochrones(Result result, ChartSettings settings) {
        this.result = result;
        this.settings = settings;
        depths = Depths.graded(result.problem(), POINTS);
    }

    /** When there is most to see: as the largest load is complete, or soon after if it is sudden. */
    static double usualTime(Problem problem) {
        double end = problem.endTime();
        return problem.loads().stream()
                .map(Load::history)
                .max(Comparator.comparingDouble(LoadHistory::max))
                .map(history -> {
                    int peak = IntStream.range(0, history.knots())
                            .filter(knot -> history.after(knot) == history.max())
                            .findFirst()
                            .orElse(0);
                    double day = history.time(peak);
                    return Math.min(
                            end, history.jumpAt(day) == 0 ? day : Numbers.round(day + end / 100, day == 0 ? 1 : 3));
                })
                .orElse(end);
    }

    /** Round days that spread over the last decades of a problem. */
    static List<Double> usualTimes(Problem problem) {
        double[] round = Arrays.stream(Times.round(problem))
                .filter(day -> day > 0 && day >= problem.endTime() / 3000)
                .toArray();
        return IntStream.range(0, USUAL_TIMES)
                .mapToObj(i -> round[(round.length - 1) * i / (USUAL_TIMES - 1)])
                .distinct()
                .toList();
    }

    Sampled porePressure() {
        List<Double> days = days();
        for (int i = 0; i < days.size(); i++) {
            Snapshot state = result.at(days.get(i));
            traces.add(Trace.of(settings.duration(days.get(i)), i, stresses(state::porePressure), shownDepths()));
        }
        return done(Snapshot::porePressure);
    }

    Sampled effectiveStress() {
        List<Double> days = days();
        for (int i = 0; i < days.size(); i++) {
            Snapshot state = result.at(days.get(i));
            String when = settings.duration(days.get(i));
            double[] horizontal =
                    stresses(depth -> state.horizontalStress(depth).orElse(Double.NaN));
            if (Arrays.stream(horizontal).anyMatch(Double::isFinite)) {
                traces.add(new Trace(
                        "vertical, " + when, i, Dash.SOLID, false, stresses(state::effectiveStress), shownDepths()));
                traces.add(new Trace("horizontal, " + when, i, Dash.DASH, false, horizontal, shownDepths()));
            } else {
                traces.add(Trace.of(when, i, stresses(state::effectiveStress), shownDepths()));
            }
        }
        Trace initial = guide("initial", Dash.SOLID, Layer::initialStress);
        Trace yielding = guide("preconsolidation", Dash.DASH, Layer::preconsolidation);
        traces.add(initial);
        if (!Arrays.equals(initial.x(), yielding.x())) {
            traces.add(yielding);
        }
        return done(Snapshot::effectiveStress);
    }

    /** A stress before loading, at its own corners, so that analyses of the same ground give the same curve. */
    private Trace guide(String name, Dash dash, Function<Layer, DepthProfile> stress) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Layer layer : result.problem().ground().layers()) {
            DepthProfile profile = stress.apply(layer);
            DoubleStream corners = Stream.of(layer.initialStress(), layer.preconsolidation())
                    .flatMapToDouble(one -> Arrays.stream(one.knots()));
            DoubleStream.concat(
                            DoubleStream.of(layer.top(), layer.base()),
                            corners.filter(depth -> depth > layer.top() && depth < layer.base()))
                    .sorted()
                    .distinct()
                    .forEach(depth -> {
                        x.add(depth == layer.base() ? profile.above(depth) : profile.at(depth));
                        y.add(depth);
                    });
        }
        return Trace.guide(
                name,
                dash,
                settings.display(Quantity.STRESS, x.build().toArray()),
                settings.display(Quantity.LENGTH, y.build().toArray()));
    }

    private List<Double> days() {
        return settings.times().isEmpty() ? usualTimes(result.problem()) : settings.times();
    }

    private double[] stresses(DoubleUnaryOperator atDepth) {
        return settings.display(
                Quantity.STRESS, Arrays.stream(depths).map(atDepth).toArray());
    }

    private double[] shownDepths() {
        return settings.display(Quantity.LENGTH, depths);
    }

    /** Adds the range that the value covers through time, from a coarse survey. */
    private Sampled done(ToDoubleBiFunction<Snapshot, Double> value) {
        Span reach = Span.EMPTY;
        for (double day : surveyDays()) {
            Snapshot state = result.at(day);
            for (int i = depths.length - 1; i >= 0; i -= 8) {
                reach = reach.with(settings.unit(Quantity.STRESS).fromStored(value.applyAsDouble(state, depths[i])));
            }
        }
        return new Sampled(result.problem(), traces, List.of(), reach, List.of());
    }

    /** Pressures peak as a load changes, and effective stresses just before it falls or at the end. */
    private double[] surveyDays() {
        Problem problem = result.problem();
        DoubleStream knots = problem.loads().stream()
                .map(Load::history)
                .flatMapToDouble(history ->
                        IntStream.range(0, Math.min(history.knots(), 12)).mapToDouble(history::time));
        return DoubleStream.concat(DoubleStream.of(problem.endTime()), knots.filter(day -> day < problem.endTime()))
                .distinct()
                .limit(24)
                .toArray();
    }
}
