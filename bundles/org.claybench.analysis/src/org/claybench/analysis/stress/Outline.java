package org.claybench.analysis.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A polygon that does not cross itself; its corners are kept anticlockwise.
 *
 * <p>For ν = 0.5 a point load gives a purely radial stress, so σij = 3/2π ∫ ni nj dΩ over the solid angle Ω that the
 * area fills. By Stokes's theorem that is (Ω δij + ∮ ni (n × dn)j) / 2π, which has a closed form on a straight side.
 */
public record Outline(List<Spot> corners) implements Shape {
    public Outline {
        List<Spot> ordered = new ArrayList<>(corners);
        if (signedArea(ordered) < 0) {
            Collections.reverse(ordered);
        }
        corners = List.copyOf(ordered);
    }

    /** A rectangle with its sides (m) along x and y. */
    public static Outline rectangle(Spot centre, double width, double length) {
        double left = centre.x() - width / 2;
        double right = centre.x() + width / 2;
        double low = centre.y() - length / 2;
        double high = centre.y() + length / 2;
        return new Outline(
                List.of(new Spot(left, low), new Spot(right, low), new Spot(right, high), new Spot(left, high)));
    }

    /** The area (m²), positive if the corners run anticlockwise. */
    public static double signedArea(List<Spot> corners) {
        double twice = 0;
        for (int i = 2; i < corners.size(); i++) {
            Spot origin = corners.get(0);
            Spot a = corners.get(i - 1);
            Spot b = corners.get(i);
            twice += (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
        }
        return twice / 2;
    }

    @Override
    public Stress boussinesq(Spot at, double z) {
        Stress sum = Stress.NONE;
        Direction from = Direction.of(at, corners.get(corners.size() - 1), z);
        for (Spot corner : corners) {
            Direction to = Direction.of(at, corner, z);
            sum = sum.plus(side(from, to));
            from = to;
        }
        return sum.times(1 / (2 * Math.PI));
    }

    /** The unit vector from the point to a corner. */
    private record Direction(double x, double y, double z) {
        static Direction of(Spot at, Spot corner, double z) {
            double x = corner.x() - at.x();
            double y = corner.y() - at.y();
            double length = Math.sqrt(x * x + y * y + z * z);
            return new Direction(x / length, y / length, z / length);
        }
    }

    private static Stress side(Direction a, Direction b) {
        double sx = a.x + b.x;
        double sy = a.y + b.y;
        double sz = a.z + b.z;
        // This is 1 + a·b, in a form that keeps its digits just under the side.
        double near = (sx * sx + sy * sy + sz * sz) / 2;
        double cx = (a.y * b.z - a.z * b.y) / near;
        double cy = (a.z * b.x - a.x * b.z) / near;
        double cz = (a.x * b.y - a.y * b.x) / near;
        double solid = 2 * Math.atan(cz * near / (near + sz));
        return new Stress(solid + sx * cx, solid + sy * cy, solid + sz * cz, sx * cy, sz * cx, sz * cy);
    }

    /** The short side of the rectangle with the same area and perimeter, or the side of the square with its area. */
    @Override
    public double width() {
        double half = 0;
        for (int i = 0; i < corners.size(); i++) {
            half += corners.get(i).distanceTo(corners.get((i + 1) % corners.size())) / 2;
        }
        double area = signedArea(corners);
        double spare = half * half - 4 * area;
        return spare <= 0 ? Math.sqrt(area) : 2 * area / (half + Math.sqrt(spare));
    }

    @Override
    public List<Spot> corners(double reach) {
        return corners;
    }
}
