package org.claybench.field.fit;

import java.util.Arrays;
import org.claybench.charts.Annotation;
import org.claybench.charts.Axis;
import org.claybench.charts.Chart;
import org.claybench.charts.Palette;
import org.claybench.charts.Scale;
import org.claybench.charts.Series;
import org.claybench.field.Instrument;
import org.claybench.field.MonitoringChart;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;

/** The charts of a back-analysis, for one instrument. */
public final class FitCharts {
    private FitCharts() {}

    /** The readings over the original and the fitted prediction. It evaluates both results. */
    public static Chart curves(Fit fit, Fit.Match match, UnitSystem system) {
        return new MonitoringChart(
                        match.instrument(), MonitoringChart.horizon(match.instrument()), Scale.LINEAR, system)
                .prediction("Original", fit.original())
                .prediction("Fitted", fit.result())
                .build();
    }

    /** Each reading less the fitted prediction. A good model leaves no pattern. */
    public static Chart residuals(Fit.Match match, UnitSystem system) {
        Instrument instrument = match.instrument();
        Unit unit = instrument.quantity().displayUnit(system);
        return Chart.builder(
                        instrument.name() + ": residuals",
                        Axis.linear("Time", "day"),
                        Axis.linear("Measured less fitted", unit.symbol()).withZero())
                .add(Series.points(
                        "",
                        instrument.days(),
                        Arrays.stream(match.residuals(match.after()))
                                .map(unit::fromStored)
                                .toArray(),
                        Palette.MEASURED))
                .add(Annotation.horizontal(0, ""))
                .build();
    }
}
