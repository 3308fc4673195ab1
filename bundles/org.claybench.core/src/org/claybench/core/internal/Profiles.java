package org.claybench.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Layer;

/** Operations on depth profiles that only the core needs. */
public final class Profiles {
    private Profiles() {}

    /** One profile from a piece for each layer, with a break at each interface. */
    public static DepthProfile join(List<Layer> layers, Function<Layer, DepthProfile> piece) {
        return join(layers.stream()
                .map(layer -> piece.apply(layer).slice(layer.top(), layer.base()))
                .toList());
    }

    /** One profile from slices that follow each other. */
    public static DepthProfile join(List<DepthProfile> slices) {
        DoubleStream.Builder depths = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder breaks = DoubleStream.builder();
        for (DepthProfile slice : slices) {
            double[] knots = slice.knots();
            for (int i = 0; i < knots.length; i++) {
                depths.add(knots[i]);
                boolean upperSide = i + 1 < knots.length && knots[i + 1] == knots[i];
                values.add(upperSide ? slice.above(knots[i]) : slice.at(knots[i]));
            }
            breaks.add(knots[0]);
            Arrays.stream(slice.breaks()).forEach(breaks);
        }
        return DepthProfile.traced(
                depths.build().toArray(),
                values.build().toArray(),
                breaks.build().toArray());
    }
}
