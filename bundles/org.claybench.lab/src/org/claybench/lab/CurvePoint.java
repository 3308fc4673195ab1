package org.claybench.lab;

import java.util.List;

/** A point on the axes of a construction, such as log stress and void ratio. */
public record CurvePoint(double x, double y) {
    public static CurvePoint mean(List<CurvePoint> points) {
        return new CurvePoint(
                points.stream().mapToDouble(CurvePoint::x).average().orElseThrow(),
                points.stream().mapToDouble(CurvePoint::y).average().orElseThrow());
    }
}
