package org.claybench.tests.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.claybench.core.ground.Smear;
import org.junit.jupiter.api.Test;

class SmearTest {
    /** The table is by numerical integration, and equals geotecha's closed forms where those exist. */
    @Test
    void drainFactorsMatchTheTable() throws IOException {
        List<String> rows = Files.readAllLines(
                Path.of(System.getProperty("claybench.root"), "tests/org.claybench.tests/data/smear-mu.csv"));
        assertTrue(rows.size() > 250);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            double[] numbers = Arrays.stream(cells)
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Smear smear = new Smear(Smear.Model.valueOf(cells[0].toUpperCase(Locale.ROOT)), numbers[1], numbers[2]);
            assertEquals(numbers[3], smear.drainFactor(1, numbers[0]), 1e-9 * numbers[3], row);
        }
    }
}
