package org.claybench.core.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Searches in, and makes, ascending arrays. */
public final class Sorted {
    /** Depths closer than this are one (m). */
    public static final double SAME_DEPTH = 1e-7;

    private Sorted() {}

    /** The index of the last value at or before a key, or −1. */
    public static int lastAtOrBefore(double[] values, double key) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The values in order, each once. */
    public static double[] distinct(DoubleStream values) {
        double[] sorted = values.toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count] = value;
                count++;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** The ascending values strictly between two bounds. */
    public static double[] between(double[] values, double low, double high) {
        int from = lastAtOrBefore(values, low) + 1;
        return Arrays.copyOfRange(values, from, Math.max(from, lastAtOrBefore(values, Math.nextDown(high)) + 1));
    }

    /** A top, the candidates that lie clear of it, of the base and of each other, and the base (m). */
    public static double[] edges(double top, double base, DoubleStream candidates) {
        DoubleStream.Builder edges = DoubleStream.builder().add(top);
        double last = top;
        for (double depth : between(distinct(candidates), top, base - SAME_DEPTH)) {
            if (depth > last + SAME_DEPTH) {
                edges.add(depth);
                last = depth;
            }
        }
        return edges.add(base).build().toArray();
    }
}
