package org.claybench.model.check;

import static org.claybench.model.ClaybenchPackage.Literals.CORNER__X;
import static org.claybench.model.ClaybenchPackage.Literals.CORNER__Y;
import static org.claybench.model.ClaybenchPackage.Literals.EMBANKMENT__BASE_WIDTH;
import static org.claybench.model.ClaybenchPackage.Literals.EMBANKMENT__CREST_WIDTH;
import static org.claybench.model.ClaybenchPackage.Literals.POLYGON__CORNER;
import static org.claybench.model.check.FieldRules.sound;
import static org.claybench.model.check.Findings.amount;
import static org.claybench.model.check.Findings.stated;

import java.util.ArrayList;
import java.util.List;
import org.claybench.model.Area;
import org.claybench.model.Corner;
import org.claybench.model.Embankment;
import org.claybench.model.Footprint;
import org.claybench.model.Polygon;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;

/** A load or an excavation has at most one area, which must be a real shape. */
final class AreaRules {
    /** A polygon's side, with the number of the corner at which it begins. */
    private record Side(int number, double x1, double y1, double x2, double y2) {
        /** Above 0 where the point lies to the left. */
        double turn(double x, double y) {
            return (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
        }

        boolean meets(Side other) {
            return Math.max(x1, x2) >= Math.min(other.x1, other.x2)
                    && Math.min(x1, x2) <= Math.max(other.x1, other.x2)
                    && Math.max(y1, y2) >= Math.min(other.y1, other.y2)
                    && Math.min(y1, y2) <= Math.max(other.y1, other.y2)
                    && straddles(other)
                    && other.straddles(this);
        }

        private boolean straddles(Side other) {
            return Math.signum(turn(other.x1, other.y1)) * Math.signum(turn(other.x2, other.y2)) <= 0;
        }
    }

    private AreaRules() {}

    static void check(Footprint footprint, Findings findings) {
        List<Area> areas = Elements.areas(footprint);
        if (areas.size() > 1) {
            findings.error(
                    areas.get(1),
                    null,
                    "there is also the " + Labels.tag(areas.get(0)) + ", and one area is the most. Give each area a "
                            + Labels.tag(footprint) + " of its own.");
        }
        Embankment bank = footprint.getEmbankment();
        if (bank != null
                && sound(bank, EMBANKMENT__CREST_WIDTH, EMBANKMENT__BASE_WIDTH)
                && bank.getCrestWidth() > bank.getBaseWidth()) {
            findings.error(
                    bank,
                    EMBANKMENT__CREST_WIDTH,
                    stated(bank, EMBANKMENT__CREST_WIDTH) + ", but must be at most the baseWidth, "
                            + amount(bank.getBaseWidth(), EMBANKMENT__BASE_WIDTH) + ".");
        }
        Polygon polygon = footprint.getPolygon();
        if (polygon != null && polygon.getCorner().stream().allMatch(corner -> sound(corner, CORNER__X, CORNER__Y))) {
            checkOutline(polygon, findings);
        }
    }

    private static void checkOutline(Polygon polygon, Findings findings) {
        List<Side> sides = sides(polygon.getCorner());
        int count = sides.size();
        if (count < 3) {
            findings.error(
                    polygon,
                    POLYGON__CORNER,
                    "it needs at least 3 different corners, and has "
                            + Math.max(count, Math.min(polygon.getCorner().size(), 1)) + ".");
            return;
        }
        Side first = sides.get(0);
        double area = sides.stream()
                .mapToDouble(side -> Math.abs(side.turn(first.x1(), first.y1())))
                .sum();
        double size = sides.stream()
                .mapToDouble(side -> Math.hypot(side.x2() - side.x1(), side.y2() - side.y1()))
                .sum();
        if (area <= 1e-12 * size * size) {
            findings.error(polygon, POLYGON__CORNER, "its corners lie on one line, so it has no area.");
            return;
        }
        for (int i = 0; i < count; i++) {
            for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
                if (sides.get(i).meets(sides.get(j))) {
                    findings.error(
                            polygon,
                            POLYGON__CORNER,
                            "the side from corner " + sides.get(i).number()
                                    + " crosses or touches the side from corner "
                                    + sides.get(j).number()
                                    + ". List the corners in order round the outline.");
                    return;
                }
            }
        }
    }

    /** A repeated corner, such as the first one again at the end, makes no side. */
    private static List<Side> sides(List<Corner> corners) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner from = corners.get(i);
            Corner to = corners.get((i + 1) % corners.size());
            if (from.getX() != to.getX() || from.getY() != to.getY()) {
                sides.add(new Side(i + 1, from.getX(), from.getY(), to.getX(), to.getY()));
            }
        }
        return sides;
    }
}
