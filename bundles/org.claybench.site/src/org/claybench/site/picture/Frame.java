package org.claybench.site.picture;

import java.util.List;
import org.claybench.analysis.stress.Spot;
import org.claybench.site.Window;

/**
 * Where a window of the plan lies in a picture, at one scale both ways.
 *
 * @param left pixels
 * @param top pixels
 * @param scale pixels in a metre
 */
public record Frame(Window window, double left, double top, double scale) {
    private static final double LEFT = 54;
    private static final double TOP = 26;
    private static final double BOTTOM = 40;

    /** Room for the legend. */
    private static final double RIGHT = 84;

    private static final double LEAST = 20;

    /** Coordinates as long as this (m) need a wider margin. */
    private static final double LONG = 3000;

    /** The whole window, as large as a picture allows. */
    public static Frame fitting(Window window, double width, double height) {
        double across = across(window, width);
        double scale = Math.min(across / window.width(), down(height) / window.length());
        return new Frame(window, margin(window) + (across - scale * window.width()) / 2, TOP, scale);
    }

    /** A window widened or lengthened to fill a picture. */
    public static Window filling(Window window, double width, double height) {
        double scale = fitting(window, width, height).scale;
        return Window.centred(window.centre(), across(window, width) / scale, down(height) / scale);
    }

    /** The height at which a window fills a picture's width, but no more than that width. */
    public static double heightFor(Window window, double width) {
        return Math.ceil(Math.min(
                Math.max(across(window, width) * window.length() / window.width(), width / 3) + TOP + BOTTOM, width));
    }

    private static double margin(Window window) {
        return LEFT + (Math.abs(window.centre().y()) > LONG ? 26 : 0);
    }

    private static double across(Window window, double width) {
        return Math.max(width - margin(window) - RIGHT, LEAST);
    }

    private static double down(double height) {
        return Math.max(height - TOP - BOTTOM, LEAST);
    }

    /** The room for the northings and their title (pixels). */
    double margin() {
        return margin(window);
    }

    public double right() {
        return left + scale * window.width();
    }

    public double bottom() {
        return top + scale * window.length();
    }

    public double x(Spot spot) {
        return left + scale * (spot.x() - window.west());
    }

    public double y(Spot spot) {
        return top + scale * (window.north() - spot.y());
    }

    public double[] x(List<Spot> spots) {
        return spots.stream().mapToDouble(this::x).toArray();
    }

    public double[] y(List<Spot> spots) {
        return spots.stream().mapToDouble(this::y).toArray();
    }

    /** The spot at a pixel. */
    public Spot spot(double x, double y) {
        return new Spot(window.west() + (x - left) / scale, window.north() - (y - top) / scale);
    }
}
