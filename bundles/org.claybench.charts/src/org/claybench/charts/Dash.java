package org.claybench.charts;

import java.util.Arrays;

/** The pattern of a line, which tells curves apart without colour. */
public enum Dash {
    SOLID(),
    DASH(4, 2),
    DASH_DOT(5, 1.5, 1, 1.5),
    DOT(1, 1.5),
    DASH_DOT_DOT(5, 1.5, 1, 1.5, 1, 1.5);

    private final double[] pattern;

    Dash(double... pattern) {
        this.pattern = pattern.clone();
    }

    /** The lengths of strokes and gaps in turn, for a line of a width; none for a solid line. */
    public double[] lengths(double width) {
        return Arrays.stream(pattern)
                .map(length -> length * Math.max(width, 1.2))
                .toArray();
    }
}
