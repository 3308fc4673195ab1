package org.claybench.charts;

/** The little that a chart needs of a drawing surface. The origin is at the top left, and colours are 0xRRGGBB. */
public interface VectorCanvas {
    /** Draws a line through points, with strokes and gaps of the given lengths in turn; solid if there are none. */
    void polyline(double[] x, double[] y, int rgb, double width, double[] dashes);

    /** Fills a shape. Its opacity runs from 0 to 1. */
    void polygon(double[] x, double[] y, int rgb, double opacity);

    /** Writes from the start of a baseline. Upward text is turned a quarter anticlockwise about that point. */
    void text(String text, double x, double y, double size, int rgb, boolean bold, boolean upward);

    double textWidth(String text, double size, boolean bold);

    /** Keeps drawing inside a rectangle until {@link #unclip}. Clips do not nest. */
    void clip(double x, double y, double width, double height);

    void unclip();
}
