package org.claybench.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.claybench.lab.drawing.TimeDrawing;
import org.claybench.lab.time.CreepFit;
import org.claybench.lab.time.LoadStep;
import org.claybench.lab.time.LogTime;
import org.claybench.lab.time.RootTime;
import org.claybench.lab.time.TimeCurve;
import org.claybench.lab.time.TimeSettings;
import org.claybench.tables.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Terzaghi's curve with noise and creep gives back its parameters. */
class TimeCurveTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double CV = 2 / 365.25;

    private static TimeCurve of(LoadStep step) {
        return TimeCurve.of(step, TimeSettings.AUTOMATIC).orThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noisyStepsGiveBackCvAndCreep(boolean logged) {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            double cv = CV * Math.pow(4, random.nextDouble());
            TimeCurve curve = of(Synthetic.step(
                    cv, 0.002, NO_LIMIT, 2e-6, random, logged ? Synthetic.logged() : Synthetic.byHand()));
            assertEquals(cv, curve.rootTime().orThrow().cv(), 0.1 * cv);
            assertEquals(cv, curve.logTime().orThrow().cv(), 0.1 * cv);
            assertEquals(0.002 * Math.log(10), curve.secondaryStrain().orElseThrow(), 4e-4);
            // The tangent of Terzaghi's curve reaches 100% at a time factor of 1.1.
            assertEquals(1.1, curve.logTime().orThrow().endOfPrimary() * cv / Math.pow(0.009_725, 2), 0.15);
        }
    }

    @Test
    void theCreepLimitIsFoundOrItsAbsence() {
        LoadStep step = Synthetic.step(CV, 0.004, 0.05, 5e-7, new Random(2), Synthetic.logged());
        CreepFit fit = of(step).creep().orThrow().from(1.1 * Math.pow(0.009_725, 2) / CV);
        assertEquals(0.004, fit.psi(), 1e-4);
        assertEquals(0.05, fit.limit(), 0.003);
        TimeSettings given = TimeSettings.AUTOMATIC.withSoil(OptionalDouble.of(0.05), OptionalDouble.empty());
        assertEquals(
                0.004, TimeCurve.of(step, given).orThrow().creep().orThrow().psi(), 2e-4);
        assertEquals(
                NO_LIMIT,
                of(Synthetic.step(CV, 0.004, NO_LIMIT, 2e-6, new Random(3), Synthetic.logged()))
                        .creep()
                        .orThrow()
                        .limit());
    }

    @Test
    void aLaterReferenceTimeIsTheSameLaw() {
        CreepFit fit = new CreepFit(0.09, 0.1, 0.014, 0.22);
        assertEquals(fit.strain(20_000), fit.from(1).strain(20_000), 1e-14);
    }

    @Test
    void aStepThatWasCutShortGivesNoCv() {
        TimeCurve curve = of(Synthetic.step(CV / 200, 0, NO_LIMIT, 0, new Random(), Synthetic.byHand()));
        assertTrue(curve.rootTime().reason().contains("before 90%"));
        assertTrue(curve.logTime().result().isEmpty());
    }

    @Test
    void anyReadingsEndInAResultOrAReason() {
        Random random = new Random(4);
        for (int i = 0; i < 300; i++) {
            TimeCurve curve = of(Synthetic.step(
                    CV * Math.pow(10, 6 * random.nextDouble() - 3),
                    0.002,
                    NO_LIMIT,
                    Math.pow(10, -3 - 3 * random.nextDouble()),
                    random,
                    Synthetic.byHand()));
            assertTrue(curve.rootTime().number(RootTime::cv).orElse(1) > 0
                    && curve.logTime().number(LogTime::cv).orElse(1) > 0);
            assertEquals(1, curve.table().rows().size());
            Stream.of(TimeDrawing.values()).forEach(drawing -> drawing.of(curve, UnitSystem.SI));
        }
    }
}
