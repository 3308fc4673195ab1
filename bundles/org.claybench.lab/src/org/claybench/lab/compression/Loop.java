package org.claybench.lab.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claybench.lab.CurvePoint;
import org.claybench.lab.Increment;
import org.claybench.lab.Line;

/**
 * An unloading, and the reloading after it up to the stress that it began from, on axes of log stress and void ratio.
 *
 * @param unloading from the peak to the lowest stress above zero
 * @param reloading empty if the test ends unloaded
 */
public record Loop(List<CurvePoint> unloading, List<CurvePoint> reloading) {
    /** A smaller dip in log stress is a logger's noise or a relaxation, not an unloading. */
    private static final double SMALLEST_UNLOADING = 0.1;

    private static final double SAME_STRESS = 0.01;

    /** Every loop of a test, whose steps are in order. */
    static List<Loop> of(List<Increment> steps) {
        List<CurvePoint> points = steps.stream()
                .filter(step -> step.stress() > 0)
                .map(Increment::point)
                .toList();
        List<Loop> loops = new ArrayList<>();
        int peak = turn(points, 0, 1);
        while (peak < points.size() - 1
                && points.get(turn(points, peak, -1)).x() <= points.get(peak).x() - SMALLEST_UNLOADING) {
            int low = turn(points, peak, -1);
            int next = turn(points, low, 1);
            double top = points.get(peak).x() + SAME_STRESS;
            loops.add(new Loop(
                    points.subList(peak, low + 1),
                    points.subList(low + 1, next + 1).stream()
                            .filter(point -> point.x() <= top)
                            .toList()));
            peak = next;
        }
        return loops;
    }

    /** The index of the highest (direction 1) or lowest (-1) stress before the test turns back for good. */
    private static int turn(List<CurvePoint> points, int from, int direction) {
        int extreme = from;
        for (int i = from; i < points.size(); i++) {
            double beyond = direction * (points.get(i).x() - points.get(extreme).x());
            if (beyond <= -SMALLEST_UNLOADING) {
                break;
            }
            extreme = beyond >= 0 ? i : extreme;
        }
        return extreme;
    }

    Line line(RecompressionMethod method) {
        return switch (method) {
            case CHORD -> Line.through(unloading.get(0), unloading.get(unloading.size() - 1));
            case UNLOADING -> Line.fit(unloading);
            case LOOP ->
                Line.fit(Stream.concat(unloading.stream(), reloading.stream()).toList());
        };
    }
}
