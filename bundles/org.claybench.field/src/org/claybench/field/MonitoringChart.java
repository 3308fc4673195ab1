package org.claybench.field;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.claybench.charts.Annotation;
import org.claybench.charts.Axis;
import org.claybench.charts.Chart;
import org.claybench.charts.Palette;
import org.claybench.charts.Scale;
import org.claybench.charts.Series;
import org.claybench.core.Result;
import org.claybench.field.forecast.Forecast;
import org.claybench.field.forecast.Forecasts;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;

/** An instrument's readings against time, with predictions and forecasts drawn through them. */
public final class MonitoringChart {
    private static final int CURVE_POINTS = 150;
    private static final int MOST_MARKERS = 2000;

    private final Instrument instrument;
    private final Unit unit;
    private final double lastDay;
    private final Chart.Builder chart;
    private int curves;

    /** A chart up to {@code lastDay}. */
    public MonitoringChart(Instrument instrument, double lastDay, Scale scale, UnitSystem system) {
        this.instrument = instrument;
        this.lastDay = lastDay;
        unit = instrument.quantity().displayUnit(system);
        String since = instrument.zeroedOn().orElse(0) > 0
                ? ", since day " + Numbers.brief(instrument.zeroedOn().getAsDouble())
                : "";
        Axis values = Axis.linear(instrument.measure(), unit.symbol()).withZero();
        chart = Chart.builder(
                instrument.name() + ", at " + Quantity.LENGTH.format(instrument.depth(), system) + since,
                Axis.of(scale, "Time", "day").withZero(),
                instrument.measuresSettlement() ? values.reversed() : values);
    }

    /** A time past the last reading that leaves room to see where the curves go. */
    public static double horizon(Instrument instrument) {
        return Math.max(1, 2 * instrument.last().x());
    }

    /** Adds what an analysis predicts for this instrument. It evaluates the result. */
    public MonitoringChart prediction(String name, Result result) {
        double first = instrument.zeroedOn().orElse(0);
        // Both sides of a sudden load, where pore pressure jumps.
        DoubleStream kinks = result.problem().loads().stream()
                .flatMapToDouble(load -> IntStream.range(
                                0, Math.min(CURVE_POINTS, load.history().knots()))
                        .mapToDouble(load.history()::time))
                .flatMap(day -> DoubleStream.of(day * (1 - 1e-9), day))
                .filter(day -> day >= first && day <= lastDay);
        double[] days =
                DoubleStream.concat(days(first), kinks).sorted().distinct().toArray();
        return curve(name, days, instrument.predicted(result, days));
    }

    /** Names in the legend an analysis that gave no prediction. */
    public MonitoringChart missing(String name) {
        return curve(name + " (cannot run)", new double[0]);
    }

    public MonitoringChart forecasts(Forecasts forecasts) {
        for (Forecast forecast : forecasts.found()) {
            double[] days = days(forecasts.from()).toArray();
            curve(forecast.method(), days, Arrays.stream(days).map(forecast::at).toArray());
        }
        if (!forecasts.found().isEmpty()) {
            chart.add(Annotation.vertical(forecasts.from(), "Forecast from"));
        }
        return this;
    }

    public Chart build() {
        Instrument shown = instrument.thinned(MOST_MARKERS);
        return chart.add(Series.points("Readings", shown.days(), shown(shown.values()), Palette.MEASURED))
                .build();
    }

    private MonitoringChart curve(String name, double[] days, double... values) {
        chart.add(Series.line(name, days, shown(values), Palette.style(curves)));
        curves++;
        return this;
    }

    /** Closer together early, when things change fastest. */
    private DoubleStream days(double first) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> first + Math.max(0, lastDay - first) * Math.pow((double) i / CURVE_POINTS, 2));
    }

    private double[] shown(double... stored) {
        return Arrays.stream(stored).map(unit::fromStored).toArray();
    }
}
