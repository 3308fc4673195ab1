package org.claybench.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.claybench.field.forecast.Forecast;
import org.claybench.field.forecast.ForecastSettings;
import org.claybench.field.forecast.Forecasts;
import org.claybench.lab.CurvePoint;
import org.claybench.model.ReadingKind;
import org.junit.jupiter.api.Test;

/** Each forecast is exact on its own law, and close on noisy readings. */
class ForecastTest {
    private static Instrument plate(DoubleUnaryOperator settlement, double noise, Random random) {
        return new Instrument(
                "Plate",
                ReadingKind.SETTLEMENT,
                0,
                OptionalDouble.empty(),
                "",
                IntStream.rangeClosed(0, 100)
                        .mapToObj(i ->
                                new CurvePoint(4 * i, settlement.applyAsDouble(4 * i) + noise * random.nextGaussian()))
                        .toList());
    }

    private static Forecasts forecasts(DoubleUnaryOperator settlement, double noise, Random random) {
        return Forecasts.of(plate(settlement, noise, random), ForecastSettings.AUTOMATIC);
    }

    @Test
    void asaokaFindsTheEndOfAnExponential() {
        DoubleUnaryOperator law = day -> 1.2 * (1 - Math.exp(-day / 180));
        Forecast exact = forecasts(law, 0, new Random()).asaoka().orThrow();
        assertEquals(1.2, exact.finalSettlement(), 0.003);
        assertEquals(law.applyAsDouble(600), exact.at(600), 0.003);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            assertEquals(1.2, forecasts(law, 0.003, random).asaoka().orThrow().finalSettlement(), 0.04);
        }
    }

    @Test
    void theHyperbolicMethodFindsTheEndOfAHyperbola() {
        DoubleUnaryOperator law = day -> 0.1 + day / (100 + day);
        assertEquals(1.1, forecasts(law, 0, new Random()).hyperbola().orThrow().finalSettlement(), 0.01);
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            assertEquals(
                    1.1, forecasts(law, 0.003, random).hyperbola().orThrow().finalSettlement(), 0.04);
        }
    }

    @Test
    void onlyTheLastLoadIsFitted() {
        Forecasts forecasts = forecasts(
                day -> 1 - Math.exp(-day / 80) + 0.5 * (1 - Math.exp(-Math.max(0, day - 200) / 80)),
                0.001,
                new Random(3));
        assertTrue(forecasts.from() > 200);
        assertEquals(1.5, forecasts.asaoka().orThrow().finalSettlement(), 0.02);
    }

    @Test
    void steadySettlementHasNoForecast() {
        Forecasts forecasts = Forecasts.of(
                plate(day -> day / 400, 0, new Random()),
                new ForecastSettings(OptionalDouble.of(0), OptionalDouble.empty(), List.of(500.0)));
        assertEquals(List.of(), forecasts.found());
        assertTrue(forecasts.notes().get(0).contains("load changes"));
    }
}
