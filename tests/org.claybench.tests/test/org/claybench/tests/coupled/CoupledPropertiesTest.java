package org.claybench.tests.coupled;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.claybench.analysis.Times;
import org.claybench.core.Calculation;
import org.claybench.core.Capability;
import org.claybench.core.InputException;
import org.claybench.core.Methods;
import org.claybench.core.Result;
import org.claybench.core.Snapshot;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Drains;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.Problem;
import org.junit.jupiter.api.Test;

/** What must hold for the coupled solver on any column. */
class CoupledPropertiesTest {
    private static final Calculation EVP = Calculation.of(Methods.installed(), "evp");

    private static Optional<Result> run(Calculation calculation, Problem problem) {
        try {
            return Optional.of(calculation.run(problem));
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("lifts the soil off"), e.getMessage());
            assertTrue(problem.loads().stream().anyMatch(load -> load.history().min() < 0), "Nothing lifts it.");
            return Optional.empty();
        }
    }

    /** A quarter of them run with large strain, and a quarter with submergence. */
    @Test
    void endsEveryOneOfAThousandRandomProjects() {
        long answered = IntStream.range(0, 1000)
                .parallel()
                .filter(seed -> assertDoesNotThrow(() -> ends(seed), "Seed " + seed))
                .count();
        assertTrue(answered > 950, answered + " were answered.");
    }

    private static boolean ends(int seed) {
        Problem problem = RandomProjects.of(seed);
        Calculation calculation = EVP.withOption("largeStrain", String.valueOf(seed % 4 == 1))
                .withOption("submergence", String.valueOf(seed % 4 == 2));
        Optional<Result> result = run(calculation, problem);
        result.map(solved -> solved.at(problem.endTime()))
                .ifPresent(end -> assertTrue(Double.isFinite(
                        end.settlement(0) + end.effectiveStress(problem.ground().depth() / 2) + end.degreeByStress())));
        return result.isPresent();
    }

    /** The meshes differ, so each result may be off by the solver's accuracy: 0.5% of the settlement, 1% of the load. */
    @Test
    void splittingLayersAndRampsChangesNothing() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProjects.of(seed);
            Optional<Result> whole = run(EVP, problem);
            Optional<Result> split = run(EVP, RandomProjects.split(seed));
            assertEquals(whole.isPresent(), split.isPresent());
            if (whole.isPresent()) {
                assertAlike(whole.orElseThrow(), split.orElseThrow(), "Seed " + seed);
            }
        }
    }

    private static void assertAlike(Result whole, Result split, String seed) {
        Problem problem = whole.problem();
        double[] days =
                Arrays.stream(Times.round(problem)).filter(day -> day >= 1).toArray();
        double settlement = Arrays.stream(days)
                .map(day -> Math.abs(whole.at(day).settlement(0)))
                .max()
                .orElseThrow();
        double load =
                problem.loads().stream().mapToDouble(l -> l.history().max()).sum();
        for (double day : days) {
            for (int i = 0; i < 7; i++) {
                double z = problem.ground().depth() * i / 7;
                assertEquals(whole.at(day).settlement(z), split.at(day).settlement(z), 0.005 * settlement + 1e-9, seed);
                assertEquals(whole.at(day).porePressure(z), split.at(day).porePressure(z), 0.01 * load, seed);
            }
        }
    }

    /** Darcy's flow through the faces and into the drains, from the reported pressures, summed over time.
     * The flow is a gradient, one order less accurate than the results, so the solver is refined for it. */
    @Test
    void waterExpelledEqualsTheSettlement() {
        int checked = 0;
        for (int seed = 0; checked < 15; seed++) {
            Problem problem = RandomProjects.of(seed);
            Optional<Result> result =
                    hasPlainFlow(problem) ? run(EVP.withOption("refinement", "2"), problem) : Optional.empty();
            if (result.isPresent()) {
                assertConserved(result.orElseThrow(), "Seed " + seed);
                checked++;
            }
        }
    }

    private static boolean hasPlainFlow(Problem problem) {
        return !Capability.VACUUM.neededBy(problem)
                && !Capability.FREE_DRAINING.neededBy(problem)
                && !Capability.LATE_DRAINS.neededBy(problem)
                && problem.ground().layers().stream()
                        .noneMatch(layer -> layer.soil() instanceof Clay clay && Double.isFinite(clay.ck()));
    }

    private static void assertConserved(Result result, String seed) {
        double[] corners = DoubleStream.concat(
                        result.problem().loads().stream()
                                .map(Load::history)
                                .flatMapToDouble(history ->
                                        IntStream.range(0, history.knots()).mapToDouble(history::time)),
                        DoubleStream.of(0, 1e5))
                .sorted()
                .distinct()
                .toArray();
        double water = 0;
        double settlement = 0;
        double travel = 0;
        for (int k = 1; k < corners.length; k++) {
            double start = corners[k - 1];
            double span = corners[k] - start;
            // The midpoint rule in ln(t/(span − t)): the flow is steep after a corner, and as unloading ends.
            int parts = 300;
            double width = 2 * Math.log(1e6) / parts;
            for (int i = 0; i < parts; i++) {
                double days = span / (1 + 1e6 * Math.exp(-(i + 0.5) * width));
                water += outflow(result.problem().ground(), result.at(start + days)) * days * (1 - days / span) * width;
            }
            double change = result.at(corners[k] - span / 1e6).settlement(0)
                    - result.at(start + span / 1e6).settlement(0);
            settlement += change;
            travel += Math.abs(change);
        }
        assertEquals(settlement, water, 0.002 * travel, seed);
    }

    private static double outflow(Ground ground, Snapshot now) {
        double inset = 1e-7;
        double base = ground.depth();
        double flow = ground.layerAt(0).permeability().kv() * now.porePressure(inset) / inset;
        if (ground.drainedBase()) {
            flow += ground.layerAt(base).permeability().kv() * now.porePressure(base - inset) / inset;
        }
        for (Layer layer : ground.layers()) {
            double height =
                    Math.min(layer.base(), ground.drains().map(Drains::depth).orElse(0.0)) - layer.top();
            int parts = height > 0 ? 100 : 0;
            for (int i = 0; i < parts; i++) {
                // Chebyshev's spacing, for the boundary layers at both ends.
                double angle = Math.PI * (i + 0.5) / parts;
                double z = layer.top() + height * (1 - Math.cos(angle)) / 2;
                double eta = ground.radialConductance(z, layer.permeability().kh());
                flow += 2 * eta * now.porePressure(z) * height * Math.sin(angle) * Math.PI / (2 * parts);
            }
        }
        return flow / ground.waterUnitWeight();
    }

    @Test
    void answerDependsOnNeitherTheEndTimeNorTheTimesAsked() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProjects.of(seed);
            Optional<Result> first = run(EVP, new Problem(problem.ground(), problem.loads(), 3));
            Optional<Result> second = run(EVP, new Problem(problem.ground(), problem.loads(), 1e6));
            for (double day : new double[] {7, 5000, 0.2, 333}) {
                assertEquals(
                        first.map(r -> r.at(day).settlement(0)),
                        second.map(r -> r.at(day).settlement(0)));
            }
        }
    }
}
