package org.claybench.analysis.stress;

import java.util.List;

/**
 * An embankment without end along y, or a strip if its two widths are equal. Its stresses are Flamant's line load
 * integrated across it, in plane strain.
 *
 * @param x its centre line (m)
 * @param crest width under the full pressure (m)
 * @param base width from toe to toe (m)
 */
public record Band(double x, double crest, double base) implements Shape {
    /** Slopes narrower than this share of the base would lose more to rounding than they add. */
    private static final double UPRIGHT = 1e-6;

    /** Whether its sides slope. */
    public boolean sloped() {
        return base - crest > UPRIGHT * base;
    }

    @Override
    public Stress boussinesq(Spot at, double z) {
        double centre = x - at.x();
        if (!sloped()) {
            return piece(centre - width() / 2, 1, centre + width() / 2, 0, z);
        }
        double slope = 2 / (base - crest);
        return piece(centre - base / 2, 0, centre - crest / 2, slope, z)
                .plus(piece(centre - crest / 2, 1, centre + crest / 2, 0, z))
                .plus(piece(centre + crest / 2, 1, centre + base / 2, -slope, z));
    }

    /** A pressure that is linear between two offsets. With s = z tan θ, σij = 2/π ∫ p ni nj dθ. */
    private static Stress piece(double from, double atFrom, double to, double slope, double z) {
        double near = from * from + z * z;
        double far = to * to + z * z;
        double angle = Math.atan2(z * (to - from), z * z + from * to);
        double sinCos = z * (to / far - from / near);
        double sinSquared = z * z * (1 / near - 1 / far);
        double level = atFrom - slope * from;
        double zz = (level * (angle + sinCos) + slope * z * sinSquared) / Math.PI;
        double xx = (level * (angle - sinCos) + slope * z * (Math.log(far / near) - sinSquared)) / Math.PI;
        double xz = (level * sinSquared + slope * z * (angle - sinCos)) / Math.PI;
        return new Stress(xx, (xx + zz) / 2, zz, 0, xz, 0);
    }

    @Override
    public double width() {
        return (crest + base) / 2;
    }

    @Override
    public List<Spot> corners(double reach) {
        return Outline.rectangle(new Spot(x, 0), base, 2 * reach).corners();
    }
}
