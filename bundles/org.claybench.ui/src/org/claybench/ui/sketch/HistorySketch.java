package org.claybench.ui.sketch;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.claybench.charts.Axis;
import org.claybench.model.Loading;
import org.claybench.model.Vacuum;
import org.claybench.tables.Quantity;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.Palette;
import org.claybench.ui.widgets.Pen;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A loading through time: pressures above, and the depths of excavations and of the water level below. */
public final class HistorySketch extends ModelSketch<Loading> {
    private @Nullable EObject selected;

    public HistorySketch(Composite parent, ProjectSession session) {
        super(parent, session);
    }

    /** The load, vacuum or excavation that is being edited, or the loading itself for its water level. */
    public void highlight(@Nullable EObject part) {
        selected = part;
        redraw();
    }

    @Override
    protected void draw(Pen pen, Rectangle area, Loading loading) {
        double waterTable = Stream.concat(
                        session().currentAnalysis().stream(), session().project().getAnalysis().stream())
                .filter(analysis -> analysis.getLoading() == loading && analysis.getProfile() != null)
                .mapToDouble(analysis -> analysis.getProfile().getWaterTable())
                .findFirst()
                .orElse(0);
        List<Trace> traces = hasErrors(List.of(loading)) ? List.of() : Trace.of(loading, waterTable);
        if (traces.isEmpty()) {
            pen.message("The history is drawn when the loading has a stage and no errors.", area);
            return;
        }
        int legend = Legend.draw(
                pen,
                traces.size() == 1
                        ? List.of()
                        : traces.stream().map(trace -> look(traces, trace)).toList(),
                area);
        int left = pen.lineHeight() + pen.width("0000") + 10;
        int bottom = area.height - legend - 2 * pen.lineHeight() - 6;
        double end = traces.stream().mapToDouble(Trace::end).max().orElse(0);
        Ruler time = Ruler.of(
                Axis.linear("Time", "").from(0),
                unit(Quantity.TIME),
                0,
                end > 0 ? 1.15 * end : 100,
                left,
                area.width - 24);
        boolean dates = session().units().dayZero().isPresent();
        time.drawAcross(pen, bottom, 14, session().units()::day, dates ? pen.width("0000-00-00") * 4 / 3 : 44);
        pen.ink(Palette.INK)
                .text(
                        dates ? "Date" : time.title(),
                        (time.from() + time.to()) / 2,
                        bottom + pen.lineHeight() + 5,
                        0.5,
                        0);
        boolean pressures = traces.stream().anyMatch(trace -> !trace.level());
        boolean levels = traces.stream().anyMatch(Trace::level);
        double middle = pressures && levels ? (14 + bottom) * 0.55 : pressures ? bottom : 4;
        if (pressures) {
            panel(pen, traces, false, time, middle, 14);
        }
        if (levels) {
            pen.fillBox(Palette.PAPER, left, middle + 1, time.to() + 1, middle + 14);
            panel(pen, traces, true, time, middle + 14, bottom);
        }
    }

    private void panel(Pen pen, List<Trace> all, boolean levels, Ruler time, double from, double to) {
        List<Trace> traces =
                all.stream().filter(trace -> trace.level() == levels).toList();
        double least = traces.stream()
                .mapToDouble(trace -> trace.offset() + trace.history().min())
                .min()
                .orElse(0);
        double most = traces.stream()
                .mapToDouble(trace -> trace.offset() + trace.history().max())
                .max()
                .orElse(0);
        Ruler value = Ruler.of(
                Axis.linear(levels ? "Depth" : "Pressure", "").withZero(),
                unit(levels ? Quantity.LENGTH : Quantity.STRESS),
                1.05 * least,
                1.05 * most,
                from,
                to);
        value.drawDown(pen, time.from(), time.to());
        pen.ink(Palette.INK).upright(value.title(), 3 + pen.lineHeight() / 2.0, (from + to) / 2);
        pen.ink(Palette.MUTED).box(time.from(), from, time.to(), to);
        for (Trace trace : traces) {
            double[] corners = trace.corners(time, value);
            if (trace.part() == selected) {
                pen.gc().setAlpha(40);
                pen.fill(
                        look(all, trace).colour(),
                        DoubleStream.concat(
                                        DoubleStream.of(corners), DoubleStream.of(time.to(), value.at(trace.offset())))
                                .toArray());
                pen.gc().setAlpha(255);
            }
            look(all, trace).use(pen).polyline(corners);
        }
    }

    private static Legend.Entry look(List<Trace> all, Trace trace) {
        return new Legend.Entry(
                trace.name(),
                Palette.line(all.indexOf(trace)),
                2,
                trace.part() instanceof Vacuum ? new int[] {5, 3} : new int[0]);
    }
}
