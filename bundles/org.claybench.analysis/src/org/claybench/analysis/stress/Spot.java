package org.claybench.analysis.stress;

/** A position in plan (m). */
public record Spot(double x, double y) {
    /** The distance to another (m). */
    public double distanceTo(Spot other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The position a share of the way to another. */
    public Spot towards(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }
}
