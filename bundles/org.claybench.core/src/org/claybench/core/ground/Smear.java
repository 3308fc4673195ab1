package org.claybench.core.ground;

import java.util.function.DoubleUnaryOperator;
import org.claybench.core.internal.Gauss;
import org.claybench.core.internal.Require;

/**
 * The zone around a drain that installation disturbed.
 *
 * @param model how permeability recovers across it
 * @param radius its outer radius (m)
 * @param ratio kh/ks: undisturbed permeability over that at the drain's face
 */
public record Smear(Model model, double radius, double ratio) {
    /** No disturbance. */
    public static final Smear NONE = new Smear(Model.NONE, 0, 1);

    /** With y running from 0 at the drain to 1 at the zone's edge, and a = ks/kh, the form of k/kh. */
    public enum Model {
        /** 1. */
        NONE,
        /** a. */
        CONSTANT,
        /** a + (1 − a) y. */
        LINEAR,
        /** 1 − (1 − a)(1 − y)². */
        PARABOLIC
    }

    /** Checks the values. */
    public Smear {
        Require.positive("The smear ratio", ratio);
    }

    /**
     * The drain factor μ = 1/(n²(n² − 1)) ∫₁ⁿ (n² − x²)² / (x k(x)/kh) dx, to about twelve digits. It is integrated, since
     * the closed form for parabolic smear (Yin, Chen and Feng 2022, Eq. 13d) is 0/0 at ordinary values.
     *
     * @param drainRadius rw (m)
     * @param cellRadius re (m), so that n = re/rw
     */
    public double drainFactor(double drainRadius, double cellRadius) {
        double n = cellRadius / drainRadius;
        double s = model == Model.NONE ? 1 : radius / drainRadius;
        Require.that(n > 1, "A drain's radius must be less than that of the soil that it drains.");
        Require.that(s >= 1 && s <= n, "The smear radius must lie between the drain's and that of its cell.");
        DoubleUnaryOperator ideal = x -> (n * n - x * x) * (n * n - x * x) / x;
        double smeared = s == 1
                ? 0
                : Gauss.towardsStart(x -> ideal.applyAsDouble(x) / relativePermeability((x - 1) / (s - 1)), 1, s);
        return (smeared + Gauss.towardsStart(ideal, s, n)) / (n * n * (n * n - 1));
    }

    private double relativePermeability(double y) {
        double a = 1 / ratio;
        return switch (model) {
            case NONE -> 1;
            case CONSTANT -> a;
            case LINEAR -> a + (1 - a) * y;
            case PARABOLIC -> 1 - (1 - a) * (1 - y) * (1 - y);
        };
    }
}
