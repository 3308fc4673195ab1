package org.claybench.core.spi;

import java.util.List;

/**
 * A column whose coefficients do not change with time. Its top need not be at depth 0.
 *
 * @param segments from the top down, with no gaps
 * @param drainedTop whether u = 0 on the top
 * @param drainedBase whether u = 0 on the base
 * @param waterUnitWeight γw (kN/m³)
 */
public record LinearColumn(List<Segment> segments, boolean drainedTop, boolean drainedBase, double waterUnitWeight) {
    /** Copies the list. */
    public LinearColumn {
        segments = List.copyOf(segments);
    }

    /** Depth of its top (m). */
    public double top() {
        return segments.get(0).top();
    }

    /** Depth of its base (m). */
    public double base() {
        return segments.get(segments.size() - 1).base();
    }

    /** The segment at a depth (m); on an interface, the lower one. */
    public Segment segmentAt(double depth) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (segments.get(middle).top() <= depth) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return segments.get(low);
    }

    /** Whether drains act anywhere in it. */
    public boolean hasDrains() {
        return segments.stream().anyMatch(segment -> segment.radialConductance().max() > 0);
    }
}
