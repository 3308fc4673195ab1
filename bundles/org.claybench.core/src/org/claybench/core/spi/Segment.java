package org.claybench.core.spi;

import org.claybench.core.ground.DepthProfile;

/**
 * A stretch of a linear column in which everything is smooth, though it may be steep near the ends.
 *
 * @param top depth of its top (m)
 * @param base depth of its base (m)
 * @param mv volume compressibility, linear in depth (1/kPa)
 * @param kv vertical permeability, linear in depth (m/day)
 * @param radialConductance η = kh / (re² μ), 0 without drains (1/(m·day))
 * @param stress σ(z), the share of the load that acts at each depth
 */
public record Segment(
        double top,
        double base,
        DepthProfile mv,
        DepthProfile kv,
        DepthProfile radialConductance,
        DepthProfile stress) {
    /** Its thickness (m). */
    public double thickness() {
        return base - top;
    }

    /** The depth of its middle (m). */
    public double middle() {
        return (top + base) / 2;
    }
}
