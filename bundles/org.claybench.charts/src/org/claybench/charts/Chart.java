package org.claybench.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.claybench.tables.Table;

/**
 * What a chart shows, whatever draws it. Values are in the units of the axes.
 *
 * @param title its heading, or empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series in the order of the legend
 * @param annotations lines and notes
 * @param above a chart over this one, drawn on this one's horizontal axis
 * @param aboveShare the share of the height that the chart above takes
 */
public record Chart(
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        List<Annotation> annotations,
        Optional<Chart> above,
        double aboveShare) {
    public Chart {
        series = List.copyOf(series);
        annotations = List.copyOf(annotations);
    }

    public static Builder builder(String title, Axis x, Axis y) {
        return new Builder(title, x, y);
    }

    public Chart withAxes(Axis horizontal, Axis vertical) {
        return new Chart(title, horizontal, vertical, series, annotations, above, aboveShare);
    }

    public Chart withTitle(String text) {
        return new Chart(text, x, y, series, annotations, above, aboveShare);
    }

    /** This chart with the one above it changed. */
    public Chart withAbove(UnaryOperator<Chart> change) {
        return new Chart(title, x, y, series, annotations, above.map(change), aboveShare);
    }

    /** This chart with nothing in its legend. */
    public Chart withoutLegend() {
        return new Chart(
                title,
                x,
                y,
                series.stream().map(Series::unlisted).toList(),
                annotations,
                above.map(Chart::withoutLegend),
                aboveShare);
    }

    /** The first series with a name. */
    public Optional<Series> series(String name) {
        return series.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    /** The plotted values, a row for each point. */
    public Table table() {
        return ChartTable.of(this);
    }

    /** Collects the parts of a chart. */
    public static final class Builder {
        private final String title;
        private final Axis x;
        private final Axis y;
        private final List<Series> series = new ArrayList<>();
        private final List<Annotation> annotations = new ArrayList<>();
        private Optional<Chart> strip = Optional.empty();
        private double share;

        private Builder(String title, Axis x, Axis y) {
            this.title = title;
            this.x = x;
            this.y = y;
        }

        public Builder add(Series one) {
            series.add(one);
            return this;
        }

        public Builder add(Annotation annotation) {
            annotations.add(annotation);
            return this;
        }

        /** Puts a low strip above. */
        public Builder above(Chart chart) {
            return above(chart, 0.16);
        }

        public Builder above(Chart chart, double shareOfHeight) {
            share = shareOfHeight;
            strip = Optional.of(chart);
            return this;
        }

        public Chart build() {
            return new Chart(title, x, y, series, annotations, strip, share);
        }
    }
}
