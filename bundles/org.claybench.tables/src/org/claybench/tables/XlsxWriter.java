package org.claybench.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as an Excel workbook (ECMA-376), one sheet each. Text is stored as strings, never as formulas. */
public final class XlsxWriter {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_SHEET_NAME = 26;
    private static final int ROWS_IN_MEMORY = 1000;

    /** The number format that keeps text as text when its cell is edited. */
    private static final String TEXT_FORMAT = "@";

    private XlsxWriter() {}

    /** Saves the workbook atomically. */
    public static void save(List<Table> tables, Path file) throws IOException {
        AtomicFile.write(file, out -> write(tables, out));
    }

    /** Writes the workbook and leaves the stream open. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        for (Table table : tables) {
            if (table.rows().size() > MOST_ROWS || table.columns().size() > MOST_COLUMNS) {
                throw new IOException("The table is larger than a worksheet can be. Save it as CSV.");
            }
        }
        Workbook workbook = new Workbook(out, "Claybench", null);
        Set<String> names = new HashSet<>();
        for (Table table : tables) {
            fill(workbook.newWorksheet(sheetName(table.title(), names)), table);
        }
        workbook.finish();
    }

    /** The letters of a column, counted from 0: A, B, ... AA. */
    public static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static void fill(Worksheet sheet, Table table) throws IOException {
        sheet.freezePane(0, 1);
        for (int i = 0; i < table.columns().size(); i++) {
            String label = table.columns().get(i).label();
            sheet.width(i, Math.min(50, Math.max(14, label.length() + 3)));
            put(sheet, 0, i, Cell.of(label));
            sheet.style(0, i).bold().format(TEXT_FORMAT).set();
        }
        for (int row = 1; row <= table.rows().size(); row++) {
            List<Cell> cells = table.rows().get(row - 1);
            for (int i = 0; i < cells.size(); i++) {
                put(sheet, row, i, cells.get(i));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell instanceof Cell.Value number) {
            sheet.value(row, column, number.value());
        } else if (cell instanceof Cell.Text text) {
            sheet.value(row, column, storable(text.text()));
            sheet.style(row, column).format(TEXT_FORMAT).set();
        }
    }

    private static String sheetName(String title, Set<String> taken) {
        String clean = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cc}]", " ").strip();
        String base = clean.isEmpty() ? "Table" : clean.substring(0, Math.min(LONGEST_SHEET_NAME, clean.length()));
        String name = base;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = base + " " + n;
        }
        return name;
    }

    /** Excel would read _x0041_ as the letter A, and XML has no control characters. */
    private static String storable(String text) {
        return text.substring(0, Math.min(LONGEST_TEXT, text.length()))
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", " ");
    }
}
