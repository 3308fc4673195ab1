package org.claybench.core.ground;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DepthProfileTest {
    private static final DepthProfile STEP =
            DepthProfile.through(new double[] {0, 2, 2, 4}, new double[] {1, 3, -2, 2});

    @Test
    void jumpHasTwoSides() {
        assertEquals(3, STEP.above(2));
        assertEquals(-2, STEP.at(2));
        assertEquals(1, STEP.at(-5));
        assertEquals(2, STEP.at(9));
        assertEquals(3, STEP.slice(1, 2).at(2));
        assertEquals(-2, STEP.slice(2, 3).above(2));
    }

    @Test
    void positivePartBreaksWhereItCrossesZero() {
        assertArrayEquals(new double[] {0, 2, 3, 4}, STEP.positivePart().breaks());
        // A trapezium of 4 and a triangle of 1.
        assertEquals(5, STEP.positivePart().integral(0, 4), 1e-14);
    }

    @Test
    void samplingFindsAThinBoundaryLayer() {
        DepthProfile traced = DepthProfile.sample(z -> Math.exp(-z / 0.002), new double[] {0, 10}, 1e-5);
        assertEquals(Math.exp(-1), traced.at(0.002), 1e-5);
        assertEquals(0.002, traced.integral(0, 10), 1e-6);
    }

    @Test
    void sumsAreLinearInValueAndIntegral() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            DepthProfile other = DepthProfile.through(
                    random.doubles(5, 0, 4).sorted().toArray(),
                    random.doubles(5, -3, 3).toArray());
            DepthProfile sum = STEP.plus(other.times(2));
            double z = random.nextDouble(-1, 5);
            assertEquals(STEP.at(z) + 2 * other.at(z), sum.at(z), 1e-11);
            assertEquals(STEP.integral(z, 5) + 2 * other.integral(z, 5), sum.integral(z, 5), 1e-11);
        }
    }
}
