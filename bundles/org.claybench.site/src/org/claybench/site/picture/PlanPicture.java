package org.claybench.site.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claybench.analysis.stress.Band;
import org.claybench.analysis.stress.Shape;
import org.claybench.analysis.stress.Spot;
import org.claybench.charts.Dash;
import org.claybench.charts.Drawing;
import org.claybench.charts.Pen;
import org.claybench.charts.VectorCanvas;
import org.claybench.site.Plan;
import org.claybench.site.Section;
import org.claybench.site.Window;
import org.claybench.tables.Quantity;
import org.claybench.tables.UnitSystem;

/** A plan with its contours, as the workbench, the command line and the report all show it. */
public record PlanPicture(
        String title, Plan plan, Window window, Optional<Bands> bands, Optional<Section> section, UnitSystem units)
        implements Drawing {
    static final int INK = 0x222222;
    static final int PAPER = 0xFFFFFF;

    private static final int CONTOUR = 0x7A5A40;
    private static final int SECTION = 0x0067A5;
    private static final double MARKER = 4;

    /** A contour round fewer square pixels than this gets no label. */
    private static final double LABELLED_AREA = 900;

    private static final int LABEL_TRIALS = 12;

    @Override
    public void draw(VectorCanvas canvas, double width, double height) {
        Frame frame = Frame.fitting(window, width, height);
        Pen.box(canvas, 0, 0, width, height, PAPER, 1);
        String heading = Pen.fit(canvas, title, (width - frame.left()) / 1.2);
        canvas.text(heading, frame.left(), frame.top() - 9, Pen.TEXT, INK, true, false);
        canvas.clip(frame.left(), frame.top(), frame.right() - frame.left(), frame.bottom() - frame.top());
        bands.ifPresent(shown -> fill(canvas, frame, shown));
        plan.areas().forEach(area -> outline(canvas, frame, area.shape(), INK, area.pit() ? Dash.DASH : Dash.SOLID));
        Captions captions = new Captions(canvas, frame);
        section.ifPresent(line -> section(canvas, frame, line, captions));
        marks(canvas, frame, captions);
        plan.areas().forEach(area -> name(frame, area, captions));
        bands.ifPresent(shown -> label(frame, shown, captions));
        canvas.unclip();
        Margins margins = new Margins(canvas, frame);
        margins.axes(Quantity.LENGTH.displayUnit(units));
        bands.ifPresent(margins::legend);
    }

    private static void fill(VectorCanvas canvas, Frame frame, Bands bands) {
        Spot low = bands.window.at(0, 0);
        Spot high = bands.window.at(1, 1);
        Pen.box(canvas, frame.x(low), frame.y(low), frame.x(high), frame.y(high), bands.colour(0), 1);
        for (Bands.Ring ring : bands.rings) {
            List<Spot> spots = ring.contour().spots();
            canvas.polygon(frame.x(spots), frame.y(spots), bands.colour(ring.bandInside()), 1);
        }
        bands.rings.forEach(ring -> loop(canvas, frame, ring.contour().spots(), CONTOUR, 0.6, Dash.SOLID));
    }

    /** Draws the edge of a shape, and an embankment's crest. */
    public static void outline(VectorCanvas canvas, Frame frame, Shape shape, int rgb, Dash dash) {
        loop(canvas, frame, corners(frame, shape), rgb, 1.6, dash);
        if (shape instanceof Band band && band.sloped()) {
            loop(canvas, frame, corners(frame, new Band(band.x(), band.crest(), band.crest())), rgb, 0.8, dash);
        }
    }

    /** A strip ends just outside the frame. */
    private static List<Spot> corners(Frame frame, Shape shape) {
        Window window = frame.window();
        double shift = shape instanceof Band ? window.centre().y() : 0;
        return shape.corners(window.length()).stream()
                .map(corner -> new Spot(corner.x(), corner.y() + shift))
                .toList();
    }

    private static void loop(VectorCanvas canvas, Frame frame, List<Spot> spots, int rgb, double width, Dash dash) {
        List<Spot> closed = new ArrayList<>(spots);
        closed.add(spots.get(0));
        canvas.polyline(frame.x(closed), frame.y(closed), rgb, width, dash.lengths(width));
    }

    private static void section(VectorCanvas canvas, Frame frame, Section line, Captions captions) {
        List<Spot> ends = List.of(line.from(), line.to());
        canvas.polyline(frame.x(ends), frame.y(ends), SECTION, 1.5, Dash.DASH_DOT.lengths(1.5));
        for (int k = 0; k < 2; k++) {
            double x = Math.min(Math.max(frame.x(ends.get(k)), frame.left() + 10), frame.right() - 10);
            if (!captions.write(k == 0 ? "A" : "B", x, frame.y(ends.get(k)) - 12, 0.5, SECTION, true)) {
                captions.write(k == 0 ? "A" : "B", x, frame.y(ends.get(k)) + 12, 0.5, SECTION, true);
            }
        }
    }

    /** A square for each point, and a cross where the analysis itself is made. */
    private void marks(VectorCanvas canvas, Frame frame, Captions captions) {
        double atX = frame.x(plan.vertical());
        double atY = frame.y(plan.vertical());
        Pen.box(canvas, atX - 9, atY - 0.6, atX + 9, atY + 0.6, INK, 1);
        Pen.box(canvas, atX - 0.6, atY - 9, atX + 0.6, atY + 9, INK, 1);
        captions.reserve(atX, atY, MARKER);
        for (Plan.Station station : plan.stations()) {
            double x = frame.x(station.spot());
            double y = frame.y(station.spot());
            Pen.box(canvas, x - MARKER, y - MARKER, x + MARKER, y + MARKER, PAPER, 1);
            Pen.box(canvas, x - MARKER + 1, y - MARKER + 1, x + MARKER - 1, y + MARKER - 1, INK, 1);
            captions.reserve(x, y, MARKER);
        }
        for (Plan.Station station : plan.stations()) {
            for (int side = 0; side < 4; side++) {
                double x = frame.x(station.spot()) + (side % 2 == 0 ? 7 : -7);
                double y = frame.y(station.spot()) + (side < 2 ? -10 : 10);
                if (captions.write(station.name(), x, y, side % 2, INK, false)) {
                    break;
                }
            }
        }
    }

    /** Above the area if there is room, else below or inside it. */
    private static void name(Frame frame, Plan.Area area, Captions captions) {
        Window box = Window.around(corners(frame, area.shape()));
        double x = frame.x(box.centre());
        double top = Math.max(frame.y(box.at(0, 1)), frame.top());
        double bottom = Math.min(frame.y(box.at(0, 0)), frame.bottom());
        for (double y : new double[] {top - 10, bottom + 10, top + 10, bottom - 10, top + 25}) {
            if (captions.write(area.name(), x, y, 0.5, INK, true)) {
                return;
            }
        }
    }

    private static void label(Frame frame, Bands bands, Captions captions) {
        for (Bands.Ring ring : bands.rings) {
            List<Spot> spots = ring.contour().spots();
            boolean done = Math.abs(ring.contour().area()) * frame.scale() * frame.scale() < LABELLED_AREA
                    || !bands.isLabelled(ring.limit());
            for (int trial = 0; trial < LABEL_TRIALS && !done; trial++) {
                // The golden ratio scatters the labels of neighbouring contours.
                Spot spot = spots.get((int) ((ring.limit() + trial) * 0.618 % 1 * spots.size()));
                done = captions.write(
                        bands.limits.get(ring.limit()).label(), frame.x(spot), frame.y(spot), 0.5, CONTOUR, false);
            }
        }
    }
}
