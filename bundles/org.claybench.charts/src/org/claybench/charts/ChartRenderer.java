package org.claybench.charts;

/** Draws charts, whole or (for a widget that draws the curves itself) part by part. */
public final class ChartRenderer {
    private static final double TITLE = 13;

    private ChartRenderer() {}

    public static Drawing drawing(Chart chart) {
        return (canvas, width, height) -> draw(chart, canvas, width, height);
    }

    /** Draws a whole chart on white. */
    public static void draw(Chart chart, VectorCanvas canvas, double width, double height) {
        ChartLayout layout = new ChartLayout(chart, canvas, width, height);
        surround(layout, canvas);
        for (Plot plot : layout.plots()) {
            canvas.clip(
                    plot.x().near(),
                    plot.y().near(),
                    plot.x().length() + 1,
                    plot.y().length() + 1);
            PlotRenderer.under(plot, canvas);
            PlotRenderer.curves(plot, canvas);
            PlotRenderer.over(plot, canvas);
            canvas.unclip();
        }
    }

    /** Draws all that lies outside the plots: the title, the axes' marks and names, and the legend. */
    public static void surround(ChartLayout layout, VectorCanvas canvas) {
        Pen.box(canvas, 0, 0, layout.width(), layout.height(), Palette.PAPER, 1);
        Ruler x = layout.main().x();
        if (!layout.title().isEmpty()) {
            String title = Pen.fit(canvas, layout.title(), (layout.width() - x.near()) / 1.25);
            canvas.text(title, x.near(), ChartLayout.MARGIN + TITLE, TITLE, Palette.INK, true, false);
        }
        layout.plots().forEach(plot -> verticalAxis(plot, canvas));
        double base = layout.main().y().far();
        for (Tick tick : x.ticks()) {
            double at = Pen.crisp(x.pixel(tick.value()));
            Pen.line(
                    canvas,
                    at,
                    base,
                    at,
                    base + 1 + ChartLayout.TICK / (tick.isMajor() ? 1 : 2),
                    Palette.FRAME,
                    Dash.SOLID);
            if (tick.isMajor()) {
                double middle = Math.min(at, layout.width() - Pen.width(canvas, tick.label()) / 2);
                Pen.text(canvas, tick.label(), middle, base + ChartLayout.TICK + ChartLayout.LINE / 2, 0.5);
            }
        }
        String name = x.axis().label() + (x.axis().scale() == Scale.ROOT ? ", square-root scale" : "");
        Pen.text(canvas, name, x.near() + x.length() / 2, base + ChartLayout.TICK + 1.5 * ChartLayout.LINE, 0.5);
        Legend legend = layout.legend();
        double left =
                Math.max(ChartLayout.MARGIN, Math.min(x.near(), layout.width() - ChartLayout.MARGIN - legend.width()));
        legend.draw(canvas, left, base + ChartLayout.TICK + 2 * ChartLayout.LINE + 3);
    }

    private static void verticalAxis(Plot plot, VectorCanvas canvas) {
        Ruler y = plot.y();
        double left = plot.x().near();
        double room = left - ChartLayout.MARGIN - ChartLayout.LINE - ChartLayout.TICK - 4;
        for (Tick tick : y.ticks()) {
            double at = Pen.crisp(y.pixel(tick.value()));
            Pen.line(
                    canvas,
                    left - ChartLayout.TICK / (tick.isMajor() ? 1 : 2),
                    at,
                    left,
                    at,
                    Palette.FRAME,
                    Dash.SOLID);
            if (tick.isMajor()) {
                Pen.text(canvas, Pen.fit(canvas, tick.label(), room), left - ChartLayout.TICK - 3, at, 1);
            }
        }
        String name = Pen.fit(canvas, y.axis().label(), y.length() + 50);
        if (!name.isEmpty()) {
            double start =
                    Math.max(y.near() + y.length() / 2, Pen.width(canvas, name) / 2) + Pen.width(canvas, name) / 2;
            canvas.text(name, ChartLayout.MARGIN + Pen.TEXT - 1, start, Pen.TEXT, Palette.INK, false, true);
        }
    }
}
