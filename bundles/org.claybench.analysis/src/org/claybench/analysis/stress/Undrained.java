package org.claybench.analysis.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.claybench.core.Fact;
import org.claybench.core.InputException;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Load;
import org.claybench.model.Soil;
import org.claybench.model.StressDistribution;
import org.claybench.tables.Numbers;

/** What the soil does before it drains: Skempton's pore pressure, and distortion at constant volume. */
final class Undrained {
    /** Under a load, K stays below this multiple of the larger of 1 and A. */
    private static final double BESIDE = 1.2;

    private Undrained() {}

    /**
     * The stresses of loads that act together, per kPa of the first.
     *
     * @param sign −1 if on the whole they act against the first
     * @param edges the depths between which they and the soil are smooth (m)
     */
    record Shearing(DoubleFunction<Stress> together, double sign, double[] edges) {
        static Shearing of(DoubleFunction<Stress> together, double... edges) {
            double push = Vertical.trace(z -> together.apply(z).mean(), edges).integral(0, edges[edges.length - 1]);
            return new Shearing(together, Math.signum(push), edges);
        }

        /** One load's part of their deviator stress at a depth. The parts add up to the whole. */
        double share(Stress part, double depth) {
            Stress whole = together.apply(depth);
            double deviator = whole.deviator();
            return deviator == 0 ? 0 : sign * part.deviatorProduct(whole) / deviator;
        }
    }

    /** Refuses or warns of what Skempton–Bjerrum and immediate settlement lack under a loaded area. */
    static void check(Vertical vertical) {
        boolean corrected = vertical.analysis.isSkemptonBjerrum();
        if (corrected) {
            require(vertical, "Skempton–Bjerrum", "skemptonA", Soil::isSetSkemptonA);
        }
        if (vertical.analysis.isImmediateSettlement()) {
            require(vertical, "Immediate settlement", "undrainedModulus", Soil::isSetUndrainedModulus);
            if (!corrected) {
                vertical.warn("The total includes immediate settlement. H. B. Seed (1964) advises against adding it to"
                        + " the conventional estimate, which is already close to the total. Add it to Skempton–Bjerrum"
                        + " settlement, or read the parts separately.");
            }
        }
    }

    private static void require(Vertical vertical, String method, String attribute, Predicate<Soil> given) {
        if (vertical.analysis.getStressDistribution() != StressDistribution.BOUSSINESQ) {
            throw new InputException(method + " needs horizontal stresses, which the "
                    + vertical.analysis.getStressDistribution().getLiteral()
                    + " distribution does not give. Choose Boussinesq.");
        }
        List<String> lacking = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < vertical.ground.layers().size(); i++) {
            Layer layer = vertical.ground.layers().get(i);
            if (!layer.freeDraining() && given.test(vertical.soil(i))) {
                any = true;
            } else if (!layer.freeDraining()) {
                lacking.add(layer.name());
            }
        }
        if (!any) {
            throw new InputException(method + " needs " + attribute
                    + " for the soils that consolidate, and none has it. Give it, or switch the method off.");
        }
        if (!lacking.isEmpty()) {
            vertical.warn(
                    method + " leaves out " + Pressures.some(lacking) + ", where the soil has no " + attribute + ".");
        }
    }

    /**
     * Δu = p + (A − 1/3) q (Henkel). Under a circle's centre this is Skempton's Δσ3 + A (Δσ1 − Δσ3), and in plane strain
     * it is the same with Scott's √3/2 (A − 1/3) + 1/2 for A. A layer without A takes the vertical stress.
     */
    static DepthProfile porePressure(Vertical vertical, DoubleFunction<Stress> stresses, Shearing shearing) {
        return Vertical.trace(
                z -> {
                    Stress stress = stresses.apply(z);
                    Soil soil = vertical.soil(vertical.ground.indexAt(z));
                    return soil.isSetSkemptonA() && !vertical.ground.layerAt(z).freeDraining()
                            ? stress.mean() + (soil.getSkemptonA() - 1.0 / 3) * shearing.share(stress, z)
                            : stress.zz();
                },
                shearing.edges);
    }

    /** Notes K = ∫ Δu dz / ∫ Δσv dz over the soil that consolidates, for all the loads at their largest. */
    static void noteFactor(Vertical vertical, List<Load> loads, double floor) {
        double corrected = 0;
        double conventional = 0;
        double highest = 1;
        for (int i = 0; i < vertical.ground.layers().size(); i++) {
            Layer layer = vertical.ground.layers().get(i);
            if (!layer.freeDraining() && layer.base() > floor) {
                double top = Math.max(layer.top(), floor);
                highest = Math.max(highest, vertical.soil(i).getSkemptonA());
                for (Load load : loads) {
                    double peak = load.history().max() >= -load.history().min()
                            ? load.history().max()
                            : load.history().min();
                    corrected += peak * load.shape().integral(top, layer.base());
                    conventional += peak * load.verticalStress().integral(top, layer.base());
                }
            }
        }
        if (conventional != 0) {
            double factor = corrected / conventional;
            vertical.note(new Fact("Skempton–Bjerrum factor", factor, ""));
            if (factor > BESIDE * highest) {
                vertical.warn("The Skempton–Bjerrum factor is " + Numbers.significant(factor, 3)
                        + ", because beside a load the horizontal stress raises most of the pore pressure. The method is"
                        + " meant for the soil under a load, and here it overstates the settlement.");
            }
        }
    }

    /** ∫ (Δσv − Δσh) / Eu dz from each depth to the base: Hooke's law with ν = 0.5. Soil above the floor is dug out. */
    static DepthProfile settlement(Vertical vertical, DepthProfile stress, DepthProfile horizontal, double floor) {
        DepthProfile difference = stress.plus(horizontal.times(-1));
        double[] depths = vertical.edges(DoubleStream.concat(
                Arrays.stream(difference.knots()), DoubleStream.concat(vertical.interfaces(), DoubleStream.of(floor))));
        double[] below = new double[depths.length];
        for (int i = depths.length - 2; i >= 0; i--) {
            double middle = (depths[i] + depths[i + 1]) / 2;
            Soil soil = vertical.soil(vertical.ground.indexAt(middle));
            boolean counts = middle > floor
                    && soil.isSetUndrainedModulus()
                    && !vertical.ground.layerAt(middle).freeDraining();
            below[i] = below[i + 1]
                    + (counts ? difference.integral(depths[i], depths[i + 1]) / soil.getUndrainedModulus() : 0);
        }
        return DepthProfile.traced(depths, below, new double[0]);
    }
}
