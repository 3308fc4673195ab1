package org.claybench.charts;

/** The shape of a plotted point. */
public enum Marker {
    CIRCLE(16, 0, 3.3),
    SQUARE(4, 45, 4.2),
    TRIANGLE(3, -90, 4.6),
    DIAMOND(4, 0, 4.4),
    INVERTED_TRIANGLE(3, 90, 4.6);

    private final int corners;
    private final double turn;
    private final double radius;

    Marker(int corners, double degrees, double radius) {
        this.corners = corners;
        this.turn = Math.toRadians(degrees);
        this.radius = radius;
    }

    /** Draws it about a point. */
    public void draw(VectorCanvas canvas, double x, double y, int rgb) {
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int i = 0; i < corners; i++) {
            double angle = turn + 2 * Math.PI * i / corners;
            xs[i] = x + radius * Math.cos(angle);
            ys[i] = y + radius * Math.sin(angle);
        }
        canvas.polygon(xs, ys, rgb, 1);
    }
}
