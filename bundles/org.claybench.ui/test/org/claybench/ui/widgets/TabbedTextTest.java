package org.claybench.ui.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.claybench.tables.DelimitedText;
import org.junit.jupiter.api.Test;

class TabbedTextTest {
    @Test
    void emptyCellsAndRowsKeepTheirPlaces() {
        assertEquals(
                List.of(List.of("1,5", ""), List.of(""), List.of("", "3")), TabbedText.split("1,5\t\r\n\r\n\t3\r\n"));
    }

    @Test
    void aQuotationMarkInsideACellIsText() {
        assertEquals(
                List.of(List.of("4\" pipe", "\"soft\" clay", "\"open")),
                TabbedText.split("4\" pipe\t\"soft\" clay\t\"open"));
    }

    @Test
    void readsWhatTheTablesCopy() {
        List<List<String>> rows = List.of(List.of("=1+1", "two\nlines", "-3"), List.of("a\tb", "say \"so\"", "Väsby"));
        assertEquals(rows, TabbedText.split(DelimitedText.clipboard(rows)));
    }
}
