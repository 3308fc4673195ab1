package org.claybench.report.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.claybench.core.Monitor;
import org.claybench.report.Block;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Table;
import org.junit.jupiter.api.Test;

/** Any text and any table fit on the page. */
class PdfWriterTest {
    private static PdfWriter.Output write(SystemFonts fonts, String title, Block... body) throws IOException {
        return PdfWriter.write(new Document(title, title, List.of(), List.of(body), false), fonts, Monitor.NONE);
    }

    /** The text, all of which must lie within the margins. */
    private static String text(PdfWriter.Output output) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(output.bytes())) {
            return new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertTrue(letter.getX() > 50 && letter.getX() < 550 && letter.getY() < 815, letter::getUnicode);
                    super.processTextPosition(letter);
                }
            }.getText(pdf);
        }
    }

    @Test
    void greekCyrillicAndAccentsNeedNoFontOfTheComputer() throws IOException {
        String words = "Väsby Łódź Đà Nẵng Глина σ′ κ λ ψ Δε μ ≤ ≈ − m² fill";
        PdfWriter.Output output = write(SystemFonts.none(), "T", Block.paragraph(words));
        assertEquals(List.of(), output.warnings());
        assertTrue(text(output).contains(words), text(output));
    }

    @Test
    void aScriptWithNoFontIsBoxedAndSaidToBe() throws IOException {
        PdfWriter.Output output = write(SystemFonts.none(), "粘土 clay", Block.paragraph("x"));
        assertTrue(text(output).contains("□□ clay"));
        assertTrue(output.warnings().get(0).contains("U+571F"));
    }

    @Test
    void randomCharactersNeverStopIt() throws IOException {
        Random random = new Random(1);
        int[] codePoints = IntStream.concat(random.ints(1500, 0, 0x3100), random.ints(300, 0, 0x110000))
                .toArray();
        String noise = new String(codePoints, 0, codePoints.length) + "\ud800";
        Table table = Table.builder(noise, Column.text("a", noise))
                .row(Cell.of(noise))
                .build();
        PdfWriter.Output output =
                write(SystemFonts.all(), noise, Block.heading(noise), Block.warning(noise), Block.table(table));
        try (PDDocument pdf = Loader.loadPDF(output.bytes())) {
            assertTrue(pdf.getNumberOfPages() > 1);
        }
    }

    @Test
    void aWideLongTableLosesNoCell() throws IOException {
        Table.Builder table = Table.builder(
                "Wide",
                IntStream.range(0, 30)
                        .mapToObj(c -> Column.number("c" + c, "Column " + c, "m"))
                        .toList());
        List<String> expected = new ArrayList<>();
        for (int r = 0; r < 70; r++) {
            int[] values = IntStream.range(100_000 + 30 * r, 100_030 + 30 * r).toArray();
            table.row(IntStream.of(values).mapToObj(value -> Cell.of(value)).toList());
            IntStream.of(values).forEach(value -> expected.add(Integer.toString(value)));
        }
        String text = text(write(SystemFonts.none(), "W".repeat(300), Block.table(table.build())));
        assertEquals(
                List.of(),
                expected.stream().filter(value -> !text.contains(value)).toList());
        assertTrue(text.contains("Wide (continued)"));
    }

    @Test
    void hebrewIsReversedAndArabicJoined() {
        assertEquals("a (\u05D1\u05D0) 12", RightToLeft.arrange("a (\u05D0\u05D1) 12"));
        // Tah, yeh, noon ("clay") take their initial, medial and final forms, from the right.
        assertEquals("\uFEE6\uFEF4\uFEC3", RightToLeft.arrange("\u0637\u064A\u0646"));
    }
}
