package org.claybench.tests.coupled;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Cycles;
import org.claybench.core.ground.DepthProfile;
import org.claybench.core.ground.Drains;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.GroundBuilder;
import org.claybench.core.ground.LinearSoil;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.LoadHistory;
import org.claybench.core.ground.Permeability;
import org.claybench.core.ground.Problem;
import org.claybench.core.ground.Smear;
import org.claybench.core.ground.Soil;
import org.claybench.core.ground.Step;
import org.claybench.core.ground.StressHistory;

/** Seeded columns from peat to stiff clay, with seams, drains, vacuum, stages, cycles and full unloading. */
final class RandomProjects {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final boolean split;

    private RandomProjects(long seed, boolean split) {
        random = new SplittableRandom(seed);
        this.split = split;
    }

    static Problem of(long seed) {
        return new RandomProjects(seed, false).problem();
    }

    /** The same problem with each layer, and each ramp, cut in two. */
    static Problem split(long seed) {
        return new RandomProjects(seed, true).problem();
    }

    private Problem problem() {
        boolean stressed = chance(0.4);
        GroundBuilder builder = Ground.builder()
                .overburden(stressed ? between(1, 100) : 0)
                .waterTable(chance(0.5) ? 0 : random.nextDouble(-2, 3))
                .drained(true, chance(0.5));
        double depth = 0;
        for (int i = random.nextInt(1, 7); i > 0; i--) {
            double thickness = chance(0.15) ? 0.01 : between(0.3, 8);
            addLayer(builder, thickness, stressed);
            depth += thickness;
        }
        boolean drains = chance(0.4);
        double installed = drains && chance(0.3) ? between(1, 300) : 0;
        if (drains) {
            builder.drains(drains(depth, installed));
        }
        List<Load> loads = new ArrayList<>();
        loads.add(new Load("Fill", Load.Kind.PRESSURE, shape(depth), chance(0.15) ? cycles() : stages()));
        if (drains && chance(0.3)) {
            double suction = between(20, 80);
            loads.add(new Load(
                    "Vacuum",
                    chance(0.5) ? Load.Kind.VACUUM : Load.Kind.SEALED_VACUUM,
                    shape(depth),
                    LoadHistory.of(
                            new Step(installed, 5, suction), new Step(installed + between(10, 400), 0, -suction))));
        }
        return new Problem(builder.build(), loads, between(100, 50_000));
    }

    private void addLayer(GroundBuilder builder, double thickness, boolean stressed) {
        double k = between(1e-6, 1);
        Permeability flow = new Permeability(k, k, k * between(1, 5), chance(0.05));
        Soil soil = chance(0.25) ? new LinearSoil(between(1e-6, 1e-3)) : clay(stressed);
        double unitWeight = soil instanceof Clay clay ? 9.81 * (2.6 + clay.e0()) / (1 + clay.e0()) : 19;
        StressHistory history = switch (random.nextInt(5)) {
            case 0, 1 -> StressHistory.ocr(1);
            case 2 -> StressHistory.ocr(between(1.05, 10));
            case 3 -> StressHistory.pop(between(1, 300));
            default -> StressHistory.ocr(between(0.7, 1.5));
        };
        if (split) {
            builder.layer("upper part", 0.375 * thickness, unitWeight, soil, flow, history);
        }
        builder.layer("a layer", split ? 0.625 * thickness : thickness, unitWeight, soil, flow, history);
    }

    private Clay clay(boolean stressed) {
        double e0 = between(0.4, 12);
        double cc = e0 * between(0.1, 0.55);
        return new Clay(
                e0,
                cc,
                cc * between(0.002, 0.3),
                chance(stressed ? 0.5 : 0.1) ? 0 : between(0.01, 1),
                chance(0.3) ? 0 : cc * between(0.002, 0.3),
                between(0.05, 2),
                chance(0.3) ? between(0.005, 0.5) : NONE,
                chance(0.4) ? e0 * between(0.2, 0.7) : NONE);
    }

    private Drains drains(double depth, double installed) {
        Smear smear = new Smear(Smear.Model.values()[random.nextInt(4)], between(0.04, 0.3), between(1, 6));
        return new Drains(
                between(0.45, 2),
                0.03,
                depth * (chance(0.5) ? 1 : between(0.3, 1)),
                smear,
                chance(0.3) ? between(0.01, 1) : NONE,
                chance(0.5),
                installed);
    }

    private DepthProfile shape(double depth) {
        return chance(0.7)
                ? DepthProfile.constant(1)
                : DepthProfile.through(
                        new double[] {0, depth * between(0.2, 1)},
                        new double[] {1, chance(0.3) ? 0 : random.nextDouble()});
    }

    private LoadHistory cycles() {
        double period = between(1, 365);
        return LoadHistory.of(new Cycles(
                0, period, period * between(0.2, 1), random.nextInt(1, 5), between(10, 200), 0.25 * random.nextInt(3)));
    }

    private LoadHistory stages() {
        List<Step> steps = new ArrayList<>();
        double day = chance(0.7) ? 0 : between(1, 100);
        double level = 0;
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            double duration = chance(0.4) ? 0 : between(0.5, 200);
            // Now and then more comes off than went on.
            double change =
                    level > 0 && chance(0.5) ? -level * (chance(0.5) ? 1 : between(0.2, 1.15)) : between(5, 300);
            if (split && duration > 0) {
                steps.add(new Step(day, duration / 4, change / 4));
                steps.add(new Step(day + duration / 4, 3 * duration / 4, 3 * change / 4));
            } else {
                steps.add(new Step(day, duration, change));
            }
            level += change;
            day += duration + between(1, 3000);
        }
        return LoadHistory.of(steps);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Uniform in the logarithm. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
