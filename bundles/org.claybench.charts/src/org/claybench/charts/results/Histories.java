package org.claybench.charts.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.claybench.charts.Span;
import org.claybench.core.Result;
import org.claybench.core.Snapshot;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.tables.Quantity;

/** Samples a result against time, at chosen depths. */
final class Histories {
    private static final int POINTS = 160;

    /** A strain is the mean over this share of its layer's thickness. */
    private static final double GAUGE = 0.002;

    private final Result result;
    private final ChartSettings settings;
    private final double[] days;
    private final List<Snapshot> states;
    private final List<Trace> traces = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Histories(Result result, ChartSettings settings) {
        this.result = result;
        this.settings = settings;
        days = settings.days(result.problem(), POINTS);
        states = Arrays.stream(days).mapToObj(result::at).toList();
    }

    Sampled settlement() {
        for (double depth : depths(0)) {
            add(settings.depths().isEmpty() ? "" : at(depth), Quantity.SETTLEMENT, state -> state.settlement(depth));
        }
        return done();
    }

    Sampled parts() {
        for (double depth : depths(0)) {
            String place = settings.depths().isEmpty() ? "" : " " + at(depth);
            add("total" + place, Quantity.SETTLEMENT, state -> state.settlement(depth));
            add("primary" + place, Quantity.SETTLEMENT, state -> state.primary(depth));
            add("creep" + place, Quantity.SETTLEMENT, state -> state.creep(depth));
            if (states.stream().anyMatch(state -> state.immediate(depth) != 0)) {
                add("immediate" + place, Quantity.SETTLEMENT, state -> state.immediate(depth));
            }
        }
        return done();
    }

    Sampled porePressure() {
        for (double depth : depths(Depths.middle(result.problem().ground()))) {
            add(at(depth), Quantity.STRESS, state -> state.porePressure(depth));
        }
        return done();
    }

    Sampled degree() {
        add("by settlement", Quantity.RATIO, state -> 100 * state.degreeBySettlement());
        add("by stress", Quantity.RATIO, state -> 100 * state.degreeByStress());
        return done();
    }

    Sampled stressPath() {
        Ground ground = result.problem().ground();
        for (double depth : depths(Depths.middle(ground))) {
            Layer layer = ground.layerAt(depth);
            double top = Math.max(layer.top(), depth - GAUGE * layer.thickness() / 2);
            double base = Math.min(layer.base(), depth + GAUGE * layer.thickness() / 2);
            double[] stress = DoubleStream.concat(
                            DoubleStream.of(layer.initialStress().at(depth)),
                            states.stream().mapToDouble(state -> state.effectiveStress(depth)))
                    .toArray();
            double[] strain = DoubleStream.concat(
                            DoubleStream.of(0),
                            states.stream()
                                    .mapToDouble(state ->
                                            100 * (compression(state, top) - compression(state, base)) / (base - top)))
                    .toArray();
            if (Arrays.stream(stress).anyMatch(value -> value <= 0)) {
                notes.add("Where the effective stress " + at(depth) + " is zero, the log scale cannot show it.");
            }
            traces.add(Trace.of(at(depth), traces.size(), settings.display(Quantity.STRESS, stress), strain));
        }
        return done();
    }

    private static double compression(Snapshot state, double depth) {
        return state.primary(depth) + state.creep(depth);
    }

    private List<Double> depths(double usual) {
        return settings.depths().isEmpty()
                ? List.of(usual)
                : Depths.within(result.problem().ground(), settings.depths(), settings.units(), notes::add);
    }

    private String at(double depth) {
        return "at " + settings.unit(Quantity.LENGTH).format(depth);
    }

    private void add(String part, Quantity quantity, ToDoubleFunction<Snapshot> value) {
        traces.add(Trace.of(
                part,
                traces.size(),
                settings.display(Quantity.TIME, days),
                settings.display(quantity, states.stream().mapToDouble(value).toArray())));
    }

    private Sampled done() {
        return new Sampled(
                result.problem(), traces, LoadStrip.traces(result.problem(), settings, days[0]), Span.EMPTY, notes);
    }
}
