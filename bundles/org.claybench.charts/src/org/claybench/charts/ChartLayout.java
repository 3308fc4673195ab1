package org.claybench.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the parts of a chart lie on a canvas of a given size. */
public final class ChartLayout {
    static final double MARGIN = 6;
    static final double TICK = 4;
    static final double LINE = 17;

    private static final double STRIP_GAP = 14;
    private static final double LEAST_PLOT = 20;

    private final String title;
    private final double width;
    private final double height;
    private final Legend legend;
    private final Plot main;
    private final Optional<Plot> strip;

    /** Lays a chart out, measuring its text on the canvas. */
    public ChartLayout(Chart chart, VectorCanvas canvas, double width, double height) {
        this.title = chart.title();
        this.width = width;
        this.height = height;
        List<Series> series = shown(chart, chart.x());
        List<Series> upper = chart.above().map(above -> shown(above, chart.x())).orElse(List.of());
        List<Series> all = Stream.concat(series.stream(), upper.stream()).toList();
        legend = new Legend(all.stream().filter(Series::isListed).toList(), canvas, width - 2 * MARGIN, 0.3 * height);

        double top = MARGIN + (title.isEmpty() ? 4 : LINE + 6);
        double bottom = Math.floor(height - MARGIN - legend.height() - 2 * LINE - TICK - 2);
        double stripHeight = Math.floor(Math.max(40, chart.aboveShare() * (bottom - top)));
        Optional<Ruler> stripY = chart.above().map(above -> vertical(above.y(), upper, top, top + stripHeight));
        double mainTop = stripY.isPresent() ? top + stripHeight + STRIP_GAP : top;
        Ruler y = vertical(chart.y(), series, mainTop, Math.max(bottom, mainTop + LEAST_PLOT));

        double labels = Math.max(
                widest(y.ticks(), canvas),
                stripY.map(ruler -> widest(ruler.ticks(), canvas)).orElse(0.0));
        double left = Math.ceil(MARGIN + LINE + Math.min(Math.max(labels, 24), 0.4 * width) + TICK + 5);
        Ruler x = horizontal(chart.x(), all, canvas, left, Math.max(Math.floor(width - 22), left + LEAST_PLOT));
        main = new Plot(x, y, series, chart.annotations());
        strip = stripY.map(
                ruler -> new Plot(x, ruler, upper, chart.above().orElseThrow().annotations()));
    }

    private static List<Series> shown(Chart chart, Axis x) {
        return chart.series().stream()
                .map(series -> series.shownOn(x.scale(), chart.y().scale()))
                .toList();
    }

    private static Ruler vertical(Axis axis, List<Series> series, double top, double bottom) {
        double spacing = axis.categories().isEmpty() ? Math.min(34, Math.max(14, (bottom - top) / 8)) : Pen.TEXT + 1;
        int steps = Math.max(3, (int) ((bottom - top) / spacing));
        Span range = Ticks.range(axis, Extent.vertical(series, axis.scale()), Math.max(steps, 10));
        List<Tick> ticks = Ticks.of(axis, range, steps);
        return axis.isReversed()
                ? new Ruler(axis, range, top, bottom, ticks)
                : new Ruler(axis, range, bottom, top, ticks);
    }

    private static Ruler horizontal(Axis axis, List<Series> series, VectorCanvas canvas, double left, double right) {
        int steps = Math.max(2, Math.min(14, (int) ((right - left) / 48)));
        Span range = Ticks.range(axis, Extent.horizontal(series, axis.scale()), steps);
        List<Tick> ticks = Ticks.of(axis, range, steps);
        while (steps > 2 && widest(ticks, canvas) + 10 > (right - left) / steps) {
            steps--;
            ticks = Ticks.of(axis, range, steps);
        }
        return axis.isReversed()
                ? new Ruler(axis, range, right, left, ticks)
                : new Ruler(axis, range, left, right, ticks);
    }

    private static double widest(List<Tick> ticks, VectorCanvas canvas) {
        return ticks.stream()
                .filter(Tick::isMajor)
                .mapToDouble(tick -> Pen.width(canvas, tick.label()))
                .max()
                .orElse(0);
    }

    public Plot main() {
        return main;
    }

    /** The low plot above the main one. */
    public Optional<Plot> strip() {
        return strip;
    }

    /** Every plot, from the top down. */
    public List<Plot> plots() {
        return Stream.concat(strip.stream(), Stream.of(main)).toList();
    }

    String title() {
        return title;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    Legend legend() {
        return legend;
    }
}
