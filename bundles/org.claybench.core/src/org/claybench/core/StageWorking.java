package org.claybench.core;

import java.util.List;

/**
 * What a checker needs to repeat one stage by hand.
 *
 * @param name the loads that change in it
 * @param start the day on which it begins
 * @param duration days over which it is applied
 * @param end the day on which the next stage begins, or the end time
 * @param layers from the top down
 */
public record StageWorking(String name, double start, double duration, double end, List<LayerWorking> layers) {
    /** Copies the list. */
    public StageWorking {
        layers = List.copyOf(layers);
    }
}
