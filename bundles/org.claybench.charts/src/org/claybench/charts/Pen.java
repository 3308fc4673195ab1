package org.claybench.charts;

import java.util.ArrayList;
import java.util.List;

/** Small strokes that the parts of a chart share. */
public final class Pen {
    /** The size of all text but the title. */
    public static final double TEXT = 12;

    static final double BAND_OPACITY = 0.22;

    private Pen() {}

    static void line(VectorCanvas canvas, double x1, double y1, double x2, double y2, int rgb, Dash dash) {
        canvas.polyline(new double[] {x1, x2}, new double[] {y1, y2}, rgb, 1, dash.lengths(1));
    }

    /** Fills the rectangle between two corners. */
    public static void box(VectorCanvas canvas, double x1, double y1, double x2, double y2, int rgb, double opacity) {
        canvas.polygon(new double[] {x1, x2, x2, x1}, new double[] {y1, y1, y2, y2}, rgb, opacity);
    }

    /** Draws the edge of the rectangle between two corners. */
    public static void outline(VectorCanvas canvas, double x1, double y1, double x2, double y2) {
        canvas.polyline(
                new double[] {x1, x2, x2, x1, x1}, new double[] {y1, y1, y2, y2, y1}, Palette.FRAME, 1, new double[0]);
    }

    public static double width(VectorCanvas canvas, String text) {
        return canvas.textWidth(text, TEXT, false);
    }

    /** Writes text whose middle is level with y, and of which a share (0, ½ or 1) lies left of x. */
    public static void text(VectorCanvas canvas, String text, double x, double y, double share) {
        canvas.text(
                text,
                share == 0 ? x : x - share * width(canvas, text),
                y + 0.35 * TEXT,
                TEXT,
                Palette.INK,
                false,
                false);
    }

    /** Text on one line, with its middle left out if it is too wide: names of variants often differ only at the end. */
    public static String fit(VectorCanvas canvas, String text, double room) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        double whole = width(canvas, line);
        if (whole <= room) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        for (int kept = (int) (letters.length * room / whole); kept > 0; kept--) {
            int head = (kept + 1) / 2;
            String cut =
                    new String(letters, 0, head) + "…" + new String(letters, letters.length - kept + head, kept - head);
            if (width(canvas, cut) <= room) {
                return cut;
            }
        }
        return "…";
    }

    /** Writes text in lines no wider than the room, centred on a point. */
    public static void paragraph(VectorCanvas canvas, String text, double x, double y, double room) {
        List<String> lines = new ArrayList<>();
        for (String part : text.split("\n")) {
            String line = "";
            for (String word : part.split(" ")) {
                String longer = (line + " " + word).strip();
                boolean full = !line.isEmpty() && width(canvas, longer) > room;
                if (full) {
                    lines.add(line);
                }
                line = full ? word : longer;
            }
            lines.add(line);
        }
        for (int i = 0; i < lines.size(); i++) {
            text(canvas, fit(canvas, lines.get(i), room), x, y + (i - (lines.size() - 1) / 2.0) * 1.5 * TEXT, 0.5);
        }
    }

    /** Draws what a series looks like, from x for a length, level with y. */
    public static void sample(VectorCanvas canvas, Series series, double x, double y, double length) {
        Style style = series.style();
        switch (series.kind()) {
            case LINE ->
                canvas.polyline(
                        new double[] {x, x + length},
                        new double[] {y, y},
                        style.rgb(),
                        style.width(),
                        style.dash().lengths(style.width()));
            case POINTS -> style.marker().draw(canvas, x + length / 2, y, style.rgb());
            case BAND -> box(canvas, x, y - 5, x + length, y + 5, style.rgb(), BAND_OPACITY);
            default -> box(canvas, x, y - 5, x + length, y + 5, style.rgb(), 1);
        }
    }

    /** The middle of the pixel that holds a coordinate, where a thin line is sharp. */
    static double crisp(double coordinate) {
        return Math.floor(coordinate) + 0.5;
    }
}
