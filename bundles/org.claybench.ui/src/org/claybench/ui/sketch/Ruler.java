package org.claybench.ui.sketch;

import java.util.function.DoubleFunction;
import org.claybench.charts.Axis;
import org.claybench.charts.Scale;
import org.claybench.charts.Span;
import org.claybench.charts.Tick;
import org.claybench.charts.Ticks;
import org.claybench.tables.Numbers;
import org.claybench.tables.Unit;
import org.claybench.ui.widgets.Palette;
import org.claybench.ui.widgets.Pen;

/** A sketch's axis: it places stored values between two pixels, and marks round values of the display unit. */
record Ruler(Axis axis, Unit unit, Span range, double from, double to) {
    private static final int ACROSS_STEP = 55;
    private static final int DOWN_STEP = 32;

    /** A ruler that shows the stored values, with round ends where the axis has none of its own. */
    static Ruler of(Axis axis, Unit unit, double least, double most, double from, double to) {
        Span data = new Span(unit.fromStored(least), unit.fromStored(most));
        return new Ruler(axis, unit, Ticks.range(axis, data, 2 * steps(from, to, ACROSS_STEP)), from, to);
    }

    /** The pixel of a stored value. */
    double at(double stored) {
        return place(unit.fromStored(stored));
    }

    /** Grid lines between two heights, with their labels beyond the first. */
    void drawAcross(Pen pen, double labelled, double other, DoubleFunction<String> label, int room) {
        boolean above = labelled < other;
        for (Tick tick : Ticks.of(axis, range, steps(from, to, room))) {
            if (tick.isMajor()) {
                double x = place(tick.value());
                pen.ink(Palette.RULE).line(x, labelled, x, other);
                pen.ink(Palette.MUTED)
                        .text(label.apply(tick.value()), x, labelled + (above ? -2 : 3), 0.5, above ? 1 : 0);
            }
        }
    }

    void drawAcross(Pen pen, double labelled, double other) {
        drawAcross(pen, labelled, other, Numbers::brief, ACROSS_STEP * 2 / 3);
    }

    /** Grid lines between two pixels, with their labels left of the first. */
    void drawDown(Pen pen, double left, double right) {
        for (Tick tick : Ticks.of(axis, range, steps(from, to, DOWN_STEP))) {
            double y = place(tick.value());
            pen.ink(Palette.RULE).line(left, y, right, y);
            pen.ink(Palette.MUTED).text(tick.label(), left - 3, y, 1, 0.5);
        }
    }

    String title() {
        return unit.label(axis.title());
    }

    private double place(double shown) {
        Scale scale = axis.scale();
        return from
                + (to - from)
                        * (scale.forward(shown) - scale.forward(range.min()))
                        / (scale.forward(range.max()) - scale.forward(range.min()));
    }

    private static int steps(double from, double to, int room) {
        return Math.max(2, (int) (Math.abs(to - from) / room));
    }
}
