package org.claybench.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Ranges and marks. */
class TicksTest {
    private static List<String> labels(Axis axis, double min, double max, int steps) {
        return Ticks.of(axis, Ticks.range(axis, new Span(min, max), steps), steps).stream()
                .filter(Tick::isMajor)
                .map(Tick::label)
                .toList();
    }

    @Test
    void linearMarksAreRound() {
        assertEquals(List.of("0", "0.1", "0.2", "0.3", "0.4"), labels(Axis.linear("", ""), 0.02, 0.33, 5));
    }

    @Test
    void logMarksAreDecades() {
        assertEquals(List.of("0.1", "1", "10", "100", "1000", "10000"), labels(Axis.log("", ""), 0.1, 20000, 8));
        assertEquals(List.of("10", "20", "50", "100"), labels(Axis.log("", ""), 12, 95, 8));
    }

    @Test
    void roundingNoiseDoesNotAddAStep() {
        assertEquals(new Span(0, 1), Ticks.range(Axis.linear("", ""), new Span(-1e-17, 1 + 1e-12), 5));
    }

    @Test
    void flatOrMissingDataGetARange() {
        for (Scale scale : Scale.values()) {
            for (Span data : List.of(Span.EMPTY, new Span(3, 3))) {
                Span range = Ticks.range(Axis.of(scale, "", ""), data, 5);
                assertTrue(range.min() < range.max() && scale.shows(range.min()), scale + " " + range);
            }
        }
    }

    @Property(seed = "4", tries = 400)
    void marksAreDistinctAndCoverTheData(
            @ForAll Scale scale,
            @ForAll @DoubleRange(min = -12, max = 9) double low,
            @ForAll @DoubleRange(min = -6, max = 9) double ratio,
            @ForAll @IntRange(min = 4, max = 14) int steps) {
        Axis axis = Axis.of(scale, "", "");
        Span data = new Span(Math.pow(10, low), Math.pow(10, low) * (1 + Math.pow(10, ratio)));
        Span range = Ticks.range(axis, data, steps);
        double spare = 1e-3 * (data.max() - data.min());
        assertTrue(range.min() <= data.min() + spare && range.max() >= data.max() - spare, range + " for " + data);
        List<String> labels = labels(axis, data.min(), data.max(), steps);
        assertEquals(labels.size(), Set.copyOf(labels).size(), labels.toString());
        assertTrue(labels.size() >= 2 && labels.size() <= steps + 1, labels + " for " + range);
    }
}
