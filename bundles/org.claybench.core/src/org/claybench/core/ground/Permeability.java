package org.claybench.core.ground;

import org.claybench.core.internal.Require;

/**
 * How water flows through a layer before loading.
 *
 * @param kv vertical permeability at the layer's top (m/day)
 * @param kvAtBase the same at its base, with a straight line between
 * @param kh horizontal permeability (m/day)
 * @param freeDraining whether the layer is open to the outside, and so holds no excess pore pressure
 */
public record Permeability(double kv, double kvAtBase, double kh, boolean freeDraining) {
    /** Checks the values. */
    public Permeability {
        Require.positive("kv", kv);
        Require.positive("kv at the base", kvAtBase);
        Require.positive("kh", kh);
    }

    /** One permeability (m/day) in every direction and at every depth. */
    public Permeability(double k) {
        this(k, k, k, false);
    }
}
