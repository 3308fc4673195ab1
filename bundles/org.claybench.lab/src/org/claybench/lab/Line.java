package org.claybench.lab;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A straight line, y = intercept + slope·x. */
public record Line(double intercept, double slope) {
    public static Line through(CurvePoint point, double slope) {
        return new Line(point.y() - slope * point.x(), slope);
    }

    public static Line through(CurvePoint first, CurvePoint second) {
        return through(first, (second.y() - first.y()) / (second.x() - first.x()));
    }

    /** The least-squares line of points with at least two different x. */
    public static Line fit(List<CurvePoint> points) {
        SimpleRegression regression = new SimpleRegression();
        points.forEach(point -> regression.addData(point.x(), point.y()));
        return new Line(regression.getIntercept(), regression.getSlope());
    }

    public double at(double x) {
        return intercept + slope * x;
    }

    /** The x at which the line has this y. */
    public double reaches(double y) {
        return (y - intercept) / slope;
    }

    /** Where two lines cross; not finite if they are parallel. */
    public CurvePoint meet(Line other) {
        double x = (other.intercept - intercept) / (slope - other.slope);
        return new CurvePoint(x, at(x));
    }

    public double squaredError(List<CurvePoint> points) {
        return points.stream()
                .mapToDouble(point -> Math.pow(point.y() - at(point.x()), 2))
                .sum();
    }
}
