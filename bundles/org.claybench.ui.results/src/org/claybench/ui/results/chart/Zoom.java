package org.claybench.ui.results.chart;

import java.util.Optional;
import org.claybench.charts.Axis;
import org.claybench.charts.Chart;
import org.claybench.charts.Ruler;
import org.claybench.charts.Span;

/** The part of a chart that the user has zoomed to. An axis with no span follows the data. */
record Zoom(Optional<Span> x, Optional<Span> y, Optional<Span> above) {
    static final Zoom NONE = new Zoom(Optional.empty(), Optional.empty(), Optional.empty());

    /** No zoom goes closer than this share of the values, or further out than this size. */
    private static final double NARROWEST = 1e-5;

    private static final double WIDEST = 1e15;

    Chart apply(Chart chart) {
        return chart.withAxes(limit(chart.x(), x), limit(chart.y(), y))
                .withAbove(upper -> upper.withAxes(upper.x(), limit(upper.y(), above)));
    }

    private static Axis limit(Axis axis, Optional<Span> span) {
        return span.map(range -> axis.from(range.min()).to(range.max())).orElse(axis);
    }

    /** This zoom, for as far as it still means something on the next chart. */
    Zoom carried(Chart from, Chart to) {
        boolean sameX = alike(from.x(), to.x());
        boolean sameY = sameX && alike(from.y(), to.y());
        return new Zoom(
                x.filter(span -> sameX),
                y.filter(span -> sameY),
                above.filter(span -> sameY && to.above().isPresent()));
    }

    private static boolean alike(Axis one, Axis other) {
        return one.label().equals(other.label())
                && one.scale() == other.scale()
                && one.categories().equals(other.categories());
    }

    /** The span between two canvas coordinates, or the present one if that is out of bounds. */
    static Optional<Span> between(Ruler ruler, double one, double other) {
        Span span = Span.EMPTY.with(ruler.value(one)).with(ruler.value(other));
        double size = Math.max(Math.abs(span.min()), Math.abs(span.max()));
        boolean usable = span.max() - span.min() > NARROWEST * size
                && size < WIDEST
                && size > 1 / WIDEST
                && ruler.axis().scale().shows(span.min());
        return Optional.of(usable ? span : ruler.range());
    }

    /** The span after magnifying about a canvas coordinate. */
    static Optional<Span> about(Ruler ruler, double centre, double factor) {
        return between(ruler, centre + (ruler.start() - centre) / factor, centre + (ruler.end() - centre) / factor);
    }

    /** The span after dragging the picture by some pixels. */
    static Optional<Span> moved(Ruler ruler, double pixels) {
        return between(ruler, ruler.start() - pixels, ruler.end() - pixels);
    }
}
