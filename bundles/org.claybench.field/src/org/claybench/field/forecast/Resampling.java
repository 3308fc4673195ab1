package org.claybench.field.forecast;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.claybench.lab.CurvePoint;
import org.claybench.lab.Line;

/** Readings at equal intervals, as Asaoka's method needs them. */
final class Resampling {
    private Resampling() {}

    /**
     * Settlements on the days {@code last}, {@code last − interval} and so on, earliest first. Each is read off a line
     * through the readings within half an interval, or else between the nearest two.
     */
    static List<CurvePoint> equally(List<CurvePoint> readings, double interval, int intervals) {
        double last = readings.get(readings.size() - 1).x();
        return IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> at(readings, last - (intervals - i) * interval, interval / 2))
                .toList();
    }

    private static CurvePoint at(List<CurvePoint> readings, double day, double reach) {
        int after = Math.max(1, Math.min(readings.size() - 1, firstFrom(readings, day)));
        List<CurvePoint> near = readings.subList(
                Math.min(after - 1, firstFrom(readings, day - reach)),
                Math.max(after + 1, firstFrom(readings, day + reach)));
        double value = Line.fit(near).at(day);
        return new CurvePoint(
                day, Double.isFinite(value) ? value : CurvePoint.mean(near).y());
    }

    private static int firstFrom(List<CurvePoint> readings, double day) {
        // This order never finds an equal, so the search ends at the first reading on or after the day.
        return -1
                - Collections.binarySearch(
                        readings, new CurvePoint(day, 0), (one, other) -> one.x() < other.x() ? -1 : 1);
    }
}
