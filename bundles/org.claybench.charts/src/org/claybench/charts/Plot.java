package org.claybench.charts;

import java.util.List;

/**
 * The rectangle in which series are drawn.
 *
 * @param x its horizontal axis
 * @param y its vertical axis
 * @param series with only the points that the scales can show
 * @param annotations lines and notes
 */
public record Plot(Ruler x, Ruler y, List<Series> series, List<Annotation> annotations) {
    public Plot {
        series = List.copyOf(series);
        annotations = List.copyOf(annotations);
    }
}
