package org.claybench.core.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadHistoryTest {
    @Test
    void equalsTheSumOfOverlappingSteps() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            List<Step> steps = IntStream.range(0, 6)
                    .mapToObj(i -> new Step(random.nextInt(10), random.nextInt(4), random.nextDouble(-50, 50)))
                    .toList();
            LoadHistory history = LoadHistory.of(steps);
            for (int half = 0; half < 30; half++) {
                double day = half / 2.0;
                double sum = steps.stream()
                        .mapToDouble(step -> step.change() * step.progress(day))
                        .sum();
                assertEquals(sum, history.at(day), 1e-11);
            }
        }
    }

    @Test
    void loadsThatCancelLeaveExactlyNothing() {
        assertEquals(
                0,
                LoadHistory.of(new Step(0, 1, 0.1), new Step(2, 1, 0.2), new Step(4, 0, -0.3))
                        .at(9));
    }

    @Test
    void trianglesThatTouchShareTheirKnots() {
        LoadHistory history = LoadHistory.of(new Cycles(0.1, 0.3, 0.3, 1000, 80, 0.5));
        assertEquals(2001, history.knots());
        assertEquals(80, history.at(0.1 + 999.5 * 0.3), 1e-9);
        assertEquals(0, history.at(1000));
    }
}
