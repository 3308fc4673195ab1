package org.claybench.charts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rectangle in which series are drawn.
 *
 * @param x its horizontal axis
 * @param y its vertical axis
 * @param series with only the points that the scales can show
 * @param annotations lines and notes
 */
public record Plot(Ruler x, Ruler y, List<Series> series, List<Annotation> annotations) {
    private static final int MOST_POINTS = 2000;

    public Plot {
        series = List.copyOf(series);
        annotations = List.copyOf(annotations);
    }

    /** A long series without the points that would add nothing to the picture: a logger's lie thousands to a pixel. */
    public Series thinned(Series whole) {
        if (whole.size() <= MOST_POINTS) {
            return whole;
        }
        if (whole.kind() == Series.Kind.POINTS) {
            Set<Long> taken = new HashSet<>();
            return whole.where(i -> x.holds(whole.x(i)) && y.holds(whole.y(i)) && taken.add(cell(whole, i, 2)));
        }
        return whole.where(i -> i == 0 || i == whole.size() - 1 || cell(whole, i, 1) != cell(whole, i - 1, 1));
    }

    private long cell(Series of, int index, int pixels) {
        return (Math.round(x.pixel(of.x(index)) / pixels) << 32) + Math.round(y.pixel(of.y(index)) / pixels);
    }
}
