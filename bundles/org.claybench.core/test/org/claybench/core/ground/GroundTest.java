package org.claybench.core.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.claybench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundTest {
    private static final Soil SOIL = new LinearSoil(1e-3);
    private static final Permeability FLOW = new Permeability(1e-4);

    @Test
    void waterTableInsideALayerBendsTheOverburden() {
        Layer layer = Ground.builder()
                .waterUnitWeight(10)
                .overburden(5)
                .waterTable(1)
                .layer("clay", 3, 16, SOIL, FLOW, StressHistory.pop(7))
                .build()
                .layerAt(2);
        assertEquals(5 + 16, layer.initialStress().at(1), 1e-12);
        assertEquals(5 + 16 + 2 * 6 + 7, layer.preconsolidation().at(3), 1e-12);
    }

    @Test
    void floatingSoilIsRefusedWithItsStress() {
        GroundBuilder builder = Ground.builder().layer("peat", 2, 5.81, SOIL, FLOW, StressHistory.ocr(1));
        assertTrue(
                assertThrows(InputException.class, builder::build).getMessage().contains("peat is -8 kPa"));
    }

    /** Yin, Chen and Feng 2022, Eq. 13b: l is the drain's length, or half of it where its foot is open. */
    @ParameterizedTest
    @CsvSource({"false, false, 51", "true, false, 21", "false, true, 66.666666666667", "true, true, 16.666666666667"})
    void wellResistanceFollowsHansbo(boolean openFoot, boolean averaged, double path) {
        Drains drains = new Drains(0.6, 0.03, 10, Smear.NONE, 0.05, averaged, 0);
        Ground ground = Ground.builder()
                .drained(true, openFoot)
                .drains(drains)
                .layer("clay", 10, 16, SOIL, FLOW, StressHistory.ocr(1))
                .build();
        double mu = drains.drainFactor() + Math.PI * path * 2e-4 / 0.05 * (1 - 1.0 / 400);
        assertEquals(2e-4 / (0.36 * mu), ground.radialConductance(3, 2e-4), 1e-15);
    }
}
