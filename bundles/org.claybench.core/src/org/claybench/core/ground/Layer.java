package org.claybench.core.ground;

import org.claybench.core.internal.Require;

/**
 * One stratum of the column.
 *
 * @param name what messages and tables call it
 * @param top depth of its top (m)
 * @param base depth of its base (m)
 * @param soil how it compresses
 * @param permeability how water flows through it
 * @param initialStress effective stress before loading (kPa)
 * @param preconsolidation preconsolidation stress, never below the initial stress (kPa)
 * @param trappedPressure excess pore pressure before loading, in clay that is still consolidating (kPa)
 */
public record Layer(
        String name,
        double top,
        double base,
        Soil soil,
        Permeability permeability,
        DepthProfile initialStress,
        DepthProfile preconsolidation,
        DepthProfile trappedPressure) {
    /** Checks the values. */
    public Layer {
        Require.positive("The thickness of " + name, base - top);
    }

    /** Its thickness (m). */
    public double thickness() {
        return base - top;
    }

    /** Its vertical permeability before loading (m/day). */
    public DepthProfile kv() {
        return DepthProfile.linear(top, permeability.kv(), base, permeability.kvAtBase());
    }

    /** Whether it holds no excess pore pressure. */
    public boolean freeDraining() {
        return permeability.freeDraining();
    }
}
