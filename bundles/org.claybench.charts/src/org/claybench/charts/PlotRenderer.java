package org.claybench.charts;

import java.util.Arrays;
import java.util.List;

/** Draws the inside of a plot, in three layers. The caller clips. */
public final class PlotRenderer {
    private PlotRenderer() {}

    /** The grid, the border, bands and bars. */
    public static void under(Plot plot, VectorCanvas canvas) {
        for (boolean major : new boolean[] {false, true}) {
            for (Tick tick : gridLines(plot.x(), major)) {
                upright(plot, canvas, tick.value(), gridColour(tick), Dash.SOLID);
            }
            for (Tick tick : gridLines(plot.y(), major)) {
                level(plot, canvas, tick.value(), gridColour(tick), Dash.SOLID);
            }
        }
        Pen.outline(
                canvas,
                plot.x().near() + 0.5,
                plot.y().near() + 0.5,
                plot.x().far() + 0.5,
                plot.y().far() + 0.5);
        for (Series series : plot.series()) {
            if (series.kind() == Series.Kind.BAND && series.size() > 1) {
                band(plot, series, canvas);
            } else if (series.kind() == Series.Kind.BARS || series.kind() == Series.Kind.HORIZONTAL_BARS) {
                bars(plot, series, canvas);
            }
        }
    }

    /** Lines and points. */
    public static void curves(Plot plot, VectorCanvas canvas) {
        for (Series whole : plot.series()) {
            Series series = plot.thinned(whole);
            Style style = series.style();
            double[] x = Arrays.stream(series.x()).map(plot.x()::pixel).toArray();
            double[] y = Arrays.stream(series.y()).map(plot.y()::pixel).toArray();
            if (series.kind() == Series.Kind.LINE && x.length > 1) {
                canvas.polyline(x, y, style.rgb(), style.width(), style.dash().lengths(style.width()));
            } else if (series.kind() == Series.Kind.POINTS) {
                for (int i = 0; i < x.length; i++) {
                    style.marker().draw(canvas, x[i], y[i], style.rgb());
                }
            }
        }
    }

    /** The annotations. */
    public static void over(Plot plot, VectorCanvas canvas) {
        int grey = Palette.GUIDE.rgb();
        for (Annotation annotation : plot.annotations()) {
            if (annotation instanceof Annotation.Vertical line && plot.x().holds(line.x())) {
                upright(plot, canvas, line.x(), grey, Dash.DASH);
                note(
                        plot,
                        canvas,
                        line.text(),
                        plot.x().pixel(line.x()),
                        plot.y().end());
            } else if (annotation instanceof Annotation.Horizontal line
                    && plot.y().holds(line.y())) {
                level(
                        plot,
                        canvas,
                        line.y(),
                        line.text().isEmpty() ? Palette.FRAME : grey,
                        line.text().isEmpty() ? Dash.DOT : Dash.DASH);
                note(plot, canvas, line.text(), plot.x().far(), plot.y().pixel(line.y()));
            } else if (annotation instanceof Annotation.Note note
                    && plot.x().holds(note.x())
                    && plot.y().holds(note.y())) {
                note(
                        plot,
                        canvas,
                        note.text(),
                        plot.x().pixel(note.x()),
                        plot.y().pixel(note.y()));
            }
        }
    }

    /** Writes above and to the right of a point, or on whichever side has room. */
    private static void note(Plot plot, VectorCanvas canvas, String text, double x, double y) {
        if (!text.isEmpty()) {
            String shown = Pen.fit(canvas, text, plot.x().length() - 10);
            double width = Pen.width(canvas, shown);
            double left = x + 5 + width <= plot.x().far()
                    ? x + 5
                    : Math.max(x - 5 - width, plot.x().near() + 3);
            double middle = y - 17 >= plot.y().near() ? y - 9 : y + 10;
            Pen.box(canvas, left - 1, middle - 7, left + width + 1, middle + 7, Palette.PAPER, 0.7);
            Pen.text(canvas, shown, left, middle, 0);
        }
    }

    private static List<Tick> gridLines(Ruler ruler, boolean major) {
        return ruler.axis().categories().isEmpty()
                ? ruler.ticks().stream().filter(tick -> tick.isMajor() == major).toList()
                : List.of();
    }

    private static int gridColour(Tick tick) {
        if (tick.value() == 0) {
            return Palette.FRAME;
        }
        return tick.isMajor() ? Palette.GRID : Palette.FINE_GRID;
    }

    private static void upright(Plot plot, VectorCanvas canvas, double value, int rgb, Dash dash) {
        double x = Pen.crisp(plot.x().pixel(value));
        Pen.line(canvas, x, plot.y().near(), x, plot.y().far(), rgb, dash);
    }

    private static void level(Plot plot, VectorCanvas canvas, double value, int rgb, Dash dash) {
        double y = Pen.crisp(plot.y().pixel(value));
        Pen.line(canvas, plot.x().near(), y, plot.x().far(), y, rgb, dash);
    }

    private static void band(Plot plot, Series series, VectorCanvas canvas) {
        int count = series.size();
        double[] x = new double[2 * count];
        double[] y = new double[2 * count];
        for (int i = 0; i < count; i++) {
            x[i] = plot.x().pixel(series.x(i));
            y[i] = plot.y().pixel(series.y(i));
            x[2 * count - 1 - i] = x[i];
            y[2 * count - 1 - i] = plot.y().pixel(series.end(i));
        }
        canvas.polygon(x, y, series.style().rgb(), Pen.BAND_OPACITY);
    }

    private static void bars(Plot plot, Series series, VectorCanvas canvas) {
        boolean upright = series.kind() == Series.Kind.BARS;
        double half = upright ? 0.45 * Extent.spacing(series.x()) : 0.33 * Extent.spacing(series.y());
        Ruler x = plot.x();
        Ruler y = plot.y();
        int rgb = series.style().rgb();
        for (int i = 0; i < series.size(); i++) {
            if (upright) {
                Pen.box(
                        canvas,
                        x.pixel(series.x(i) - half),
                        y.pixel(0),
                        x.pixel(series.x(i) + half),
                        y.pixel(series.y(i)),
                        rgb,
                        1);
            } else {
                Pen.box(
                        canvas,
                        x.pixel(series.x(i)),
                        y.pixel(series.y(i) - half),
                        x.pixel(series.end(i)),
                        y.pixel(series.y(i) + half),
                        rgb,
                        1);
            }
        }
    }
}
