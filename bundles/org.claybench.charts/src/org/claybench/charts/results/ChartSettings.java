package org.claybench.charts.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.claybench.analysis.Times;
import org.claybench.charts.Axis;
import org.claybench.charts.Scale;
import org.claybench.core.ground.Problem;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;

/**
 * What the standard charts show, and in which units.
 *
 * @param units for lengths and stresses
 * @param scale of the time axis
 * @param timeUnit of the time axis
 * @param depths m; none for each chart's own choice
 * @param times days, for charts against depth; none for a few round ones
 */
public record ChartSettings(UnitSystem units, Scale scale, Unit timeUnit, List<Double> depths, List<Double> times) {
    public ChartSettings {
        depths = List.copyOf(depths);
        times = List.copyOf(times);
    }

    /** Log time in days, at each chart's own depths and times. */
    public static ChartSettings of(UnitSystem units) {
        return new ChartSettings(units, Scale.LOG, Quantity.TIME.storedUnit(), List.of(), List.of());
    }

    public ChartSettings withScale(Scale other) {
        return new ChartSettings(units, other, timeUnit, depths, times);
    }

    public ChartSettings withTimeUnit(Unit other) {
        return new ChartSettings(units, scale, other, depths, times);
    }

    public ChartSettings withDepths(List<Double> others) {
        return new ChartSettings(units, scale, timeUnit, others, times);
    }

    public ChartSettings withTimes(List<Double> others) {
        return new ChartSettings(units, scale, timeUnit, depths, others);
    }

    /** The unit in which a quantity is shown. */
    public Unit unit(Quantity quantity) {
        return quantity == Quantity.TIME ? timeUnit : quantity.displayUnit(units);
    }

    /** Stored values in their unit of display. */
    public double[] display(Quantity quantity, double... stored) {
        return Arrays.stream(stored).map(unit(quantity)::fromStored).toArray();
    }

    public Axis timeAxis() {
        return Axis.of(scale, "Time", timeUnit.symbol()).withZero();
    }

    public Axis settlementAxis() {
        return Axis.linear("Settlement", unit(Quantity.SETTLEMENT).symbol())
                .reversed()
                .withZero();
    }

    public Axis depthAxis() {
        return Axis.linear(Axis.DEPTH, unit(Quantity.LENGTH).symbol())
                .reversed()
                .withZero();
    }

    /** A time in words: "100 days", "1 year". */
    public String duration(double days) {
        String text = timeUnit.format(days);
        return text.startsWith("1 ") || timeUnit.symbol().length() < 3 ? text : text + "s";
    }

    /** The days at which a curve of a problem is drawn on this time axis. */
    public double[] days(Problem problem, int count) {
        double[] spaced = switch (scale) {
            case LOG -> Times.logarithmic(problem, count);
            case LINEAR, ROOT -> Times.root(problem, count);
        };
        // With the round days among them, the read-out can show the values of the tables.
        return DoubleStream.concat(Arrays.stream(spaced), Arrays.stream(Times.round(problem)))
                .sorted()
                .distinct()
                .toArray();
    }
}
