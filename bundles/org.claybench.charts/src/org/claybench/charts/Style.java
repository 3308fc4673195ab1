package org.claybench.charts;

/**
 * How a series looks.
 *
 * @param rgb its colour, as 0xRRGGBB
 * @param dash a line's pattern
 * @param width a line's width, in pixels
 * @param marker the shape of its points, if it is a series of points
 */
public record Style(int rgb, Dash dash, double width, Marker marker) {
    public Style with(Dash other) {
        return new Style(rgb, other, width, marker);
    }

    public Style with(Marker other) {
        return new Style(rgb, dash, width, other);
    }

    public Style withWidth(double other) {
        return new Style(rgb, dash, other, marker);
    }

    public Style withRgb(int other) {
        return new Style(other, dash, width, marker);
    }
}
