package org.claybench.ui.results.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.claybench.charts.Dash;
import org.claybench.charts.Marker;
import org.claybench.charts.Plot;
import org.claybench.charts.PlotRenderer;
import org.claybench.charts.Ruler;
import org.claybench.charts.Scale;
import org.claybench.charts.Series;
import org.claybench.charts.Span;
import org.claybench.charts.Style;
import org.claybench.charts.VectorCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.eclipse.swtchart.model.DoubleArraySeriesModel;

/**
 * One plot, with SWTChart drawing its lines and points. SWTChart has no root scale and cannot align two charts, so its
 * own axis labels are hidden and the widget draws those of the shared renderer around it.
 */
final class PlotView {
    /** SWTChart rounds to whole pixels, which makes curves wobble. So it draws this much larger, on a shrunken context. */
    private static final int FINE = 8;

    private final Chart chart;
    private final List<Consumer<GC>> overlays = new ArrayList<>();
    private @Nullable Plot plot;
    private Optional<GcCanvas> fine = Optional.empty();

    PlotView(Composite parent) {
        chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
        // These would paint the hidden axes.
        Arrays.stream(chart.getListeners(SWT.Paint)).forEach(listener -> chart.removeListener(SWT.Paint, listener));
        chart.setLayout(new PlotOnly());
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        chart.getPlotArea().addCustomPaintListener(new Painter(true));
        chart.getPlotArea().addCustomPaintListener(new Painter(false));
        chart.setVisible(false);
    }

    Control control() {
        return chart.getPlotArea().getControl();
    }

    Optional<Plot> plot() {
        return Optional.ofNullable(plot);
    }

    void addOverlay(Consumer<GC> overlay) {
        overlays.add(overlay);
    }

    /** Paints on a context of {@link #control} in the coordinates of the whole chart. */
    void paint(GC gc, BiConsumer<Plot, VectorCanvas> painter) {
        plot().ifPresent(shown -> {
            try (GcCanvas canvas = new GcCanvas(gc, shown.x().near(), shown.y().near(), 1)) {
                painter.accept(shown, canvas);
            }
        });
    }

    void hide() {
        plot = null;
        chart.setVisible(false);
        clear();
    }

    void show(Plot next) {
        plot = next;
        chart.suspendUpdate(true);
        clear();
        adopt(chart.getAxisSet().getXAxis(0), next.x());
        adopt(chart.getAxisSet().getYAxis(0), next.y());
        for (Series series : next.series()) {
            if (series.size() > 0 && (series.kind() == Series.Kind.LINE || series.kind() == Series.Kind.POINTS)) {
                add(next.thinned(series), next);
            }
        }
        int width = (int) next.x().length() + 1;
        int height = (int) next.y().length() + 1;
        chart.setBounds((int) next.x().near(), (int) next.y().near(), width, height);

        chart.suspendUpdate(false);
        chart.setVisible(true);
        chart.redraw();
    }

    private void clear() {
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
    }

    private static void adopt(IAxis axis, Ruler ruler) {
        axis.enableLogScale(false);
        Span part = Span.EMPTY
                .with(ruler.value(ruler.near()))
                .with(ruler.value(ruler.near() + (ruler.length() + 1) / FINE));
        axis.setRange(new Range(plotted(ruler, part.min()), plotted(ruler, part.max())));
        axis.enableLogScale(ruler.axis().scale() == Scale.LOG);
        axis.setReversed(ruler.axis().isReversed());
    }

    private static double plotted(Ruler ruler, double value) {
        return ruler.axis().scale() == Scale.ROOT ? Math.sqrt(value) : value;
    }

    @SuppressWarnings("unchecked")
    private void add(Series series, Plot on) {
        String id = "series " + chart.getSeriesSet().getSeries().length;
        ILineSeries<Integer> line =
                (ILineSeries<Integer>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        line.setDescription(series.name());
        line.setDataModel(new DoubleArraySeriesModel(
                Arrays.stream(series.x()).map(value -> plotted(on.x(), value)).toArray(),
                Arrays.stream(series.y()).map(value -> plotted(on.y(), value)).toArray()));
        Style style = series.style();
        boolean points = series.kind() == Series.Kind.POINTS;
        line.setAntialias(SWT.ON);
        line.setLineColor(GcCanvas.colour(style.rgb()));
        line.setLineWidth((int) Math.round(FINE * (points ? 1 : style.width())));
        line.setLineStyle(points ? LineStyle.NONE : lineStyle(style.dash()));
        line.setSymbolColor(GcCanvas.colour(style.rgb()));
        line.setSymbolSize(FINE * (style.marker() == Marker.CIRCLE || style.marker() == Marker.SQUARE ? 3 : 4));
        line.setSymbolType(
                points ? ILineSeries.PlotSymbolType.valueOf(style.marker().name()) : ILineSeries.PlotSymbolType.NONE);
    }

    private static LineStyle lineStyle(Dash dash) {
        return switch (dash) {
            case SOLID -> LineStyle.SOLID;
            case DASH -> LineStyle.DASH;
            case DOT -> LineStyle.DOT;
            case DASH_DOT -> LineStyle.DASHDOT;
            case DASH_DOT_DOT -> LineStyle.DASHDOTDOT;
        };
    }

    /** Gives the whole of SWTChart's control to its plot area. */
    private final class PlotOnly extends Layout {
        @Override
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
            return composite.getSize();
        }

        @Override
        protected void layout(Composite composite, boolean flush) {
            control().setBounds(composite.getClientArea());
        }
    }

    /** Paints what lies under the curves, or over them. */
    private final class Painter implements ICustomPaintListener {
        private final boolean under;

        Painter(boolean under) {
            this.under = under;
        }

        @Override
        public boolean drawBehindSeries() {
            return under;
        }

        @Override
        public void paintControl(PaintEvent event) {
            if (under) {
                event.gc.setBackground(event.display.getSystemColor(SWT.COLOR_WHITE));
                event.gc.fillRectangle(control().getBounds());
                paint(event.gc, PlotRenderer::under);
                fine = Optional.of(new GcCanvas(event.gc, -FINE / 2.0, -FINE / 2.0, 1f / FINE));
                event.gc.setLineJoin(SWT.JOIN_ROUND);
            } else {
                fine.ifPresent(GcCanvas::close);
                fine = Optional.empty();
                paint(event.gc, PlotRenderer::over);
                plot().ifPresent(shown -> overlays.forEach(overlay -> overlay.accept(event.gc)));
            }
        }
    }
}
