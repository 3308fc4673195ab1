package org.claybench.site.picture;

import java.util.List;
import org.claybench.analysis.stress.Spot;
import org.claybench.charts.Axis;
import org.claybench.charts.Pen;
import org.claybench.charts.Span;
import org.claybench.charts.Tick;
import org.claybench.charts.Ticks;
import org.claybench.charts.VectorCanvas;
import org.claybench.site.Window;
import org.claybench.tables.Unit;

/** Draws what lies round a plan: its coordinates and its legend. */
record Margins(VectorCanvas canvas, Frame frame) {
    private static final double TICK_SPACING = 55;
    private static final double BAR = 14;
    private static final double TALLEST_BAND = 26;

    void axes(Unit unit) {
        Window window = frame.window();
        Pen.outline(canvas, frame.left(), frame.top(), frame.right(), frame.bottom());
        for (Tick tick : ticks(window.west(), window.east(), unit)) {
            double x = frame.x(new Spot(unit.toStored(tick.value()), 0));
            Pen.outline(canvas, x, frame.bottom(), x, frame.bottom() + 4);
            Pen.text(canvas, tick.label(), x, frame.bottom() + 13, 0.5);
        }
        for (Tick tick : ticks(window.south(), window.north(), unit)) {
            double y = frame.y(new Spot(0, unit.toStored(tick.value())));
            Pen.outline(canvas, frame.left() - 4, y, frame.left(), y);
            Pen.text(canvas, tick.label(), frame.left() - 7, y, 1);
        }
        Pen.text(canvas, unit.label("x"), (frame.left() + frame.right()) / 2, frame.bottom() + 29, 0.5);
        upward(unit.label("y"), frame.left() - frame.margin() + 16, (frame.top() + frame.bottom()) / 2);
    }

    private List<Tick> ticks(double from, double to, Unit unit) {
        int steps = (int) Math.max(frame.scale() * (to - from) / TICK_SPACING, 2);
        return Ticks.of(Axis.linear("", ""), new Span(unit.fromStored(from), unit.fromStored(to)), steps);
    }

    /** Settlement grows down the bar, as it does in every chart. */
    void legend(Bands bands) {
        double left = frame.right() + 12;
        double top = frame.top() + 6;
        double each = Math.min((frame.bottom() - top - 6) / bands.count(), TALLEST_BAND);
        for (int k = 0; k < bands.count(); k++) {
            Pen.box(canvas, left, top + k * each, left + BAR, top + (k + 1) * each, bands.colour(k), 1);
            Pen.outline(canvas, left, top + k * each, left + BAR, top + (k + 1) * each);
        }
        double widest = 0;
        for (int k = 0; k <= bands.count(); k += (int) Math.ceil((Pen.TEXT + 1) / each)) {
            String label = bands.limits.get(k).label();
            Pen.text(canvas, label, left + BAR + 4, top + k * each, 0);
            widest = Math.max(widest, Pen.width(canvas, label));
        }
        String title = bands.unit.label("Settlement");
        double middle = top + Math.max(bands.count() * each, Pen.width(canvas, title)) / 2;
        upward(title, left + BAR + widest + 20, middle);
    }

    private void upward(String text, double x, double middle) {
        canvas.text(text, x, middle + Pen.width(canvas, text) / 2, Pen.TEXT, PlanPicture.INK, false, true);
    }
}
