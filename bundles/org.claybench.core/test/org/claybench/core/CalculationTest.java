package org.claybench.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Load;
import org.claybench.core.ground.Permeability;
import org.claybench.core.ground.Problem;
import org.claybench.core.ground.Step;
import org.claybench.core.ground.StressHistory;
import org.claybench.core.spi.ColumnState;
import org.claybench.core.spi.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a calculation refuses, and how it names a method that misbehaves. */
class CalculationTest {
    private static final OptionInfo TERMS =
            new OptionInfo("terms", "Terms", OptionInfo.Type.INTEGER, "5", 1, 10, "", List.of(), "How many.");

    private static Calculation with(Set<Capability> handles, Solver solver) {
        MethodInfo info = new MethodInfo(
                "mine",
                "Mine",
                MethodInfo.Kind.SOLVER,
                MethodInfo.Role.ORDINARY,
                "",
                "",
                "test",
                handles,
                List.of(TERMS));
        return Calculation.of(Methods.installed().with(info, () -> solver), "mine");
    }

    private static Calculation with(Solver solver) {
        return with(EnumSet.allOf(Capability.class), solver);
    }

    private static Solver settling(double settlement) {
        return (problem, context) -> time -> new ColumnState() {
            @Override
            public double primary(double depth) {
                return settlement;
            }

            @Override
            public double porePressure(double depth) {
                return 0;
            }
        };
    }

    private static Problem problem(Step... steps) {
        Ground ground = Ground.builder()
                .overburden(10)
                .layer("mud", 4, 16, new Clay(2, 1, 0.1, 0), new Permeability(1e-4), StressHistory.ocr(1))
                .build();
        return new Problem(ground, List.of(Load.fill(steps)), 100);
    }

    private static void assertFails(Class<? extends CalculationException> type, String words, Runnable action) {
        String message = assertThrows(type, action::run).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void refusesByNameWhatAMethodCannotHandle() {
        Calculation calculation = with(Set.of(Capability.CLAY), settling(0));
        assertFails(InputException.class, "cannot handle ramps", () -> calculation.run(problem(new Step(0, 5, 20))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "11", "2.5", "NaN", "1d", "0x2", "", "3,0"})
    void refusesAnOptionOutsideItsRange(String value) {
        assertFails(
                InputException.class,
                "whole number from 1 to 10",
                () -> with(settling(0)).withOption("terms", value));
    }

    @Test
    void refusesUnknownIdsAndOptions() {
        assertFails(InputException.class, "\"other\" is installed", () -> Calculation.of(Methods.installed(), "other"));
        assertFails(
                InputException.class,
                "use one of: terms",
                () -> with(settling(0)).withOption("term", "3"));
    }

    @Test
    void refusesALoadThatLiftsTheClay() {
        Problem lifted = problem(new Step(0, 0, 20), new Step(7, 2, -35));
        assertFails(
                InputException.class,
                "On day 9 the load lifts the soil off",
                () -> with(settling(0)).run(lifted));
    }

    @Test
    void namesASolverThatThrowsOrGivesNoNumber() {
        Problem problem = problem(new Step(0, 0, 20));
        assertFails(
                CalculationException.class,
                "\"mine\" gave no finite",
                () -> with(settling(Double.NaN)).run(problem));
        Solver throwing = (given, context) -> {
            throw new IllegalStateException("oops");
        };
        assertFails(
                CalculationException.class,
                "\"mine\" failed (oops)",
                () -> with(throwing).run(problem));
    }

    @Test
    void refusesADepthOrTimeOutsideTheProblem() {
        Result result = with(settling(0.1)).run(problem(new Step(0, 0, 20)));
        assertFails(InputException.class, "from 0 to 4 m", () -> result.at(1).settlement(4.1));
        assertFails(InputException.class, "The time is -1", () -> result.at(-1));
    }

    @Test
    void cancellingReachesTheSolver() {
        Solver endless = (problem, context) -> {
            while (true) {
                context.progress(0);
            }
        };
        assertThrows(CancellationException.class, () -> with(endless).run(problem(), () -> true));
    }
}
