package org.claybench.tests.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import org.claybench.core.ground.Step;
import org.claybench.core.ground.StressHistory;

/**
 * A seeded random column of linear soils with its loading: permeability contrasts to 10⁶, seams of 1 cm, peat to stiff
 * clay, every kind of face, drains, vacuum, and sudden or gradual loading and unloading.
 */
record RandomSite(
        List<Stratum> strata,
        boolean drainedTop,
        boolean drainedBase,
        Optional<Drains> drains,
        DepthProfile shape,
        List<Step> steps,
        Optional<Load> vacuum) {

    record Stratum(double thickness, LinearSoil soil, Permeability flow) {
        Stratum confined() {
            return new Stratum(thickness, soil, new Permeability(flow.kv(), flow.kvAtBase(), flow.kh(), false));
        }

        Stream<Stratum> split(double share) {
            double mv = soil.mv() + share * (soil.mvAtBase() - soil.mv());
            double kv = flow.kv() + share * (flow.kvAtBase() - flow.kv());
            return Stream.of(
                    new Stratum(
                            share * thickness,
                            new LinearSoil(soil.mv(), mv),
                            new Permeability(flow.kv(), kv, flow.kh(), flow.freeDraining())),
                    new Stratum(
                            thickness - share * thickness,
                            new LinearSoil(mv, soil.mvAtBase()),
                            new Permeability(kv, flow.kvAtBase(), flow.kh(), flow.freeDraining())));
        }
    }

    static RandomSite of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Stratum> strata = Stream.generate(() -> stratum(random))
                .limit(1 + random.nextInt(7))
                .toList();
        double depth = strata.stream().mapToDouble(Stratum::thickness).sum();
        boolean top = random.nextInt(8) > 0;
        boolean base = !top || random.nextBoolean();
        Optional<Drains> drains = random.nextBoolean() ? Optional.of(drains(random, depth)) : Optional.empty();
        DepthProfile shape = switch (random.nextInt(5)) {
            case 0 ->
                DepthProfile.through(new double[] {0, 0.4 * depth, depth}, new double[] {1, 0.5, random.nextDouble()});
            case 1 -> DepthProfile.sample(z -> 1 / Math.pow(1 + z / 3, 2), new double[] {0, depth}, 1e-4);
            default -> DepthProfile.constant(1);
        };
        double second = spread(random, 1, 3000);
        List<Step> steps = new ArrayList<>(List.of(new Step(0, duration(random), 60)));
        if (random.nextBoolean()) {
            steps.add(new Step(second, duration(random), 40));
        }
        if (random.nextInt(3) == 0) {
            steps.add(new Step(
                    second + 400,
                    duration(random),
                    -steps.stream().mapToDouble(Step::change).sum()));
        }
        Optional<Load> vacuum = drains.filter(d -> random.nextInt(4) == 0)
                .map(d -> new Load(
                        "Vacuum",
                        top && random.nextBoolean() ? Load.Kind.SEALED_VACUUM : Load.Kind.VACUUM,
                        DepthProfile.constant(1),
                        LoadHistory.of(new Step(d.installedOn(), duration(random), 50))));
        return new RandomSite(strata, top, base, drains, shape, steps, vacuum);
    }

    private static Stratum stratum(SplittableRandom random) {
        double mv = spread(random, 2e-5, 6e-3);
        double kv = spread(random, 1e-6, 1);
        boolean varies = random.nextInt(5) == 0;
        return new Stratum(
                random.nextInt(4) == 0 ? 0.01 : Math.rint(100 * spread(random, 0.3, 10)) / 100,
                new LinearSoil(mv, varies ? mv * spread(random, 0.2, 1.5) : mv),
                new Permeability(
                        kv,
                        varies ? kv * spread(random, 0.05, 5) : kv,
                        kv * spread(random, 1, 5),
                        random.nextInt(15) == 0));
    }

    private static Drains drains(SplittableRandom random, double depth) {
        return new Drains(
                spread(random, 0.5, 1.6),
                0.033,
                depth * (random.nextBoolean() ? 1 : random.nextDouble(0.2, 1)),
                new Smear(Smear.Model.CONSTANT, 0.1, 3),
                random.nextInt(3) == 0 ? spread(random, 0.03, 3) : Double.POSITIVE_INFINITY,
                random.nextInt(3) == 0,
                random.nextInt(4) == 0 ? spread(random, 1, 1000) : 0);
    }

    private static double duration(SplittableRandom random) {
        return random.nextBoolean() ? 0 : spread(random, 0.1, 300);
    }

    private static double spread(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    RandomSite withLayersSplit() {
        return new RandomSite(
                strata.stream().flatMap(s -> s.split(0.375)).toList(),
                drainedTop,
                drainedBase,
                drains,
                shape,
                steps,
                vacuum);
    }

    RandomSite withRampsSplit() {
        List<Step> split = steps.stream()
                .flatMap(s -> Stream.of(
                        new Step(s.start(), s.duration() / 4, s.change() / 4),
                        new Step(s.start() + s.duration() / 4, s.duration() * 0.75, s.change() * 0.75)))
                .toList();
        return new RandomSite(strata, drainedTop, drainedBase, drains, shape, split, vacuum);
    }

    RandomSite withoutUnloading() {
        List<Step> loading = steps.stream().filter(step -> step.change() > 0).toList();
        return new RandomSite(strata, drainedTop, drainedBase, drains, shape, loading, vacuum);
    }

    RandomSite withoutVacuum() {
        return new RandomSite(strata, drainedTop, drainedBase, drains, shape, steps, Optional.empty());
    }

    Problem problem() {
        GroundBuilder ground = Ground.builder().drained(drainedTop, drainedBase).overburden(200);
        drains.ifPresent(ground::drains);
        strata.forEach(s -> ground.layer("Layer", s.thickness, 18, s.soil, s.flow, StressHistory.ocr(1)));
        Load fill = new Load("Fill", Load.Kind.PRESSURE, shape, LoadHistory.of(steps));
        return new Problem(
                ground.build(), Stream.concat(Stream.of(fill), vacuum.stream()).toList(), 1000);
    }

    /** The sum of the loads at their peaks (kPa). */
    double load() {
        return LoadHistory.of(steps).max() + vacuum.map(v -> v.history().max()).orElse(0.0);
    }

    /** The settlement that they would end with (m), with a vacuum counted in full. */
    double finalSettlement() {
        double sum = 0;
        double top = 0;
        for (Stratum s : strata) {
            double stress = LoadHistory.of(steps).max() * shape.integral(top, top + s.thickness)
                    + vacuum.map(v -> v.history().max() * s.thickness).orElse(0.0);
            sum += (s.soil.mv() + s.soil.mvAtBase()) / 2 * stress;
            top += s.thickness;
        }
        return sum;
    }

    /** From a minute and a half after each change in the loading or drainage to long after everything. */
    double[] times() {
        DoubleStream changes = DoubleStream.concat(
                steps.stream().flatMapToDouble(s -> DoubleStream.of(s.start(), s.start() + s.duration())),
                drains.stream().mapToDouble(Drains::installedOn));
        return DoubleStream.concat(
                        changes.distinct()
                                .flatMap(day ->
                                        DoubleStream.of(1e-3, 0.03, 1, 20).map(age -> day + age)),
                        DoubleStream.of(100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 1e6, 1e7, 1e12))
                .toArray();
    }

    /** Through every layer, and close to its ends. */
    double[] depths() {
        return problem().ground().layers().stream()
                .flatMapToDouble(layer -> DoubleStream.of(0, 0.002, 0.02, 0.13, 0.3, 0.5, 0.77, 0.97, 0.999)
                        .map(share -> layer.top() + share * layer.thickness()))
                .toArray();
    }
}
