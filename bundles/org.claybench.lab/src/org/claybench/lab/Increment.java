package org.claybench.lab;

import java.util.OptionalDouble;

/**
 * The end of one load step of an oedometer test.
 *
 * @param stress effective stress, kPa
 * @param cv the laboratory's coefficient of consolidation for the step, m²/day
 * @param secondaryStrain the laboratory's secondary compression, as strain per log cycle of time
 */
public record Increment(double stress, double voidRatio, OptionalDouble cv, OptionalDouble secondaryStrain) {
    public static Increment of(double stress, double voidRatio) {
        return new Increment(stress, voidRatio, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The point on axes of log10 stress and void ratio. */
    public CurvePoint point() {
        return new CurvePoint(Math.log10(stress), voidRatio);
    }
}
