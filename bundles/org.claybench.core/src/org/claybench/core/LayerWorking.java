package org.claybench.core;

import java.util.OptionalDouble;
import org.claybench.core.ground.Layer;

/**
 * One layer in one stage. Stresses are means over the layer.
 *
 * @param layer the layer
 * @param stressBefore effective stress that the earlier stages leave (kPa)
 * @param preconsolidation the stress at which it yields in this stage (kPa); the stress before, in a linear soil
 * @param stressIncrease Δσ (kPa)
 * @param finalSettlement Sf, this stage's primary compression in the end (m)
 * @param mv secant compressibility Sf / ∫Δσ dz (1/kPa)
 * @param cv kv / (mv γw) (m²/day)
 * @param endOfPrimary days after the stage's start at which U first reaches 98%, if it ever does
 * @param degree U of this stage alone at the stage's end
 * @param creep creep compression from the stage's start to its end (m)
 */
public record LayerWorking(
        Layer layer,
        double stressBefore,
        double preconsolidation,
        double stressIncrease,
        double finalSettlement,
        double mv,
        double cv,
        OptionalDouble endOfPrimary,
        double degree,
        double creep) {}
