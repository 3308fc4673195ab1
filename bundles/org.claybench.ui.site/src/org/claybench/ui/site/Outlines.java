package org.claybench.ui.site;

import java.util.List;
import org.claybench.analysis.stress.Shape;
import org.claybench.analysis.stress.Spot;
import org.claybench.model.Circle;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Corner;
import org.claybench.model.Embankment;
import org.claybench.model.Footprint;
import org.claybench.model.Rectangle;
import org.claybench.model.Strip;
import org.claybench.tables.Numbers;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Draws, moves and reshapes the areas of the model. */
final class Outlines {
    private static final ClaybenchFactory FACTORY = ClaybenchFactory.eINSTANCE;

    private Outlines() {}

    /** Gives a new footprint the area that a tool drew through some spots. */
    static void draw(Footprint footprint, Tool tool, List<Spot> spots) {
        Spot from = spots.get(0);
        Spot to = spots.get(spots.size() - 1);
        switch (tool) {
            case RECTANGLE -> {
                footprint.setRectangle(FACTORY.createRectangle());
                span(footprint.getRectangle(), from, to);
            }
            case CIRCLE -> {
                footprint.setCircle(FACTORY.createCircle());
                move(footprint, from.x(), from.y());
                reshape(footprint, 0, to);
            }
            case STRIP -> {
                footprint.setStrip(FACTORY.createStrip());
                move(footprint, (from.x() + to.x()) / 2, 0);
                reshape(footprint, 0, to);
            }
            case EMBANKMENT -> {
                footprint.setEmbankment(FACTORY.createEmbankment());
                move(footprint, (from.x() + to.x()) / 2, 0);
                reshape(footprint, 0, to);
                footprint
                        .getEmbankment()
                        .setCrestWidth(footprint.getEmbankment().getBaseWidth() / 2);
            }
            default -> {
                footprint.setPolygon(FACTORY.createPolygon());
                for (int i = 0; i < spots.size(); i++) {
                    footprint.getPolygon().getCorner().add(FACTORY.createCorner());
                    reshape(footprint, i, spots.get(i));
                }
            }
        }
    }

    private static void span(Rectangle rectangle, Spot from, Spot to) {
        rectangle.setX(round((from.x() + to.x()) / 2));
        rectangle.setY(round((from.y() + to.y()) / 2));
        rectangle.setWidth(round(Math.abs(to.x() - from.x())));
        rectangle.setLength(round(Math.abs(to.y() - from.y())));
    }

    /** Moves a point, or a footprint with all in it (m). */
    static void move(EObject element, double dx, double dy) {
        shift(element, "x", dx);
        shift(element, "y", dy);
        element.eContents().forEach(child -> move(child, dx, dy));
    }

    private static void shift(EObject element, String axis, double distance) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(axis);
        if (feature != null && element.eGet(feature) instanceof Double value) {
            element.eSet(feature, round(value + distance));
        }
    }

    /** The spots by which a footprint is reshaped. Those of an endless one lie at a given y. */
    static List<Spot> handles(Footprint footprint, double y) {
        Circle circle = footprint.getCircle();
        if (circle != null) {
            return List.of(new Spot(circle.getX() + circle.getRadius(), circle.getY()));
        }
        Strip strip = footprint.getStrip();
        if (strip != null) {
            return List.of(new Spot(strip.getX() + strip.getWidth() / 2, y));
        }
        Embankment bank = footprint.getEmbankment();
        if (bank != null) {
            return List.of(
                    new Spot(bank.getX() + bank.getBaseWidth() / 2, y),
                    new Spot(bank.getX() - bank.getCrestWidth() / 2, y));
        }
        if (footprint.getPolygon() != null) {
            return footprint.getPolygon().getCorner().stream()
                    .map(corner -> new Spot(corner.getX(), corner.getY()))
                    .toList();
        }
        return footprint.getRectangle() == null
                ? List.of()
                : Shape.of(footprint).corners(0);
    }

    /** Takes one of a footprint's handles to a spot. */
    static void reshape(Footprint footprint, int handle, Spot to) {
        Circle circle = footprint.getCircle();
        Embankment bank = footprint.getEmbankment();
        if (circle != null) {
            circle.setRadius(Numbers.round(to.distanceTo(new Spot(circle.getX(), circle.getY())), 4));
        } else if (footprint.getStrip() != null) {
            footprint
                    .getStrip()
                    .setWidth(round(2 * Math.abs(to.x() - footprint.getStrip().getX())));
        } else if (bank != null) {
            double width = round(2 * Math.abs(to.x() - bank.getX()));
            bank.setBaseWidth(handle == 0 ? width : Math.max(bank.getBaseWidth(), width));
            bank.setCrestWidth(handle == 0 ? Math.min(bank.getCrestWidth(), width) : width);
        } else if (footprint.getPolygon() != null) {
            Corner corner = footprint.getPolygon().getCorner().get(handle);
            corner.setX(to.x());
            corner.setY(to.y());
        } else {
            span(footprint.getRectangle(), handles(footprint, 0).get((handle + 2) % 4), to);
        }
    }

    /** To a micrometre, which drops what binary sums leave behind. */
    static double round(double metres) {
        return Math.rint(metres * 1e6) / 1e6 + 0.0;
    }
}
