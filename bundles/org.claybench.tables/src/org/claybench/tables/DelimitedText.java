package org.claybench.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV and TSV (RFC 4180 quoting). Text that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class DelimitedText {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-].", Pattern.DOTALL);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\"\\r\\n\\t]");

    // Each cell takes one of two formats, since minimal quoting leaves a semicolon bare: a separator in much of Europe.
    private final CSVFormat plain;
    private final CSVFormat quoted;
    private final boolean commas;

    private DelimitedText(char separator) {
        CSVFormat.Builder format =
                CSVFormat.RFC4180.builder().setDelimiter(separator).setRecordSeparator('\n');
        plain = format.setQuote(null).get();
        quoted = format.setQuote('"').setQuoteMode(QuoteMode.ALL).get();
        commas = separator == ',';
    }

    /** Rows of text as the clipboard holds them, with no heading. */
    public static String clipboard(List<List<String>> rows) {
        DelimitedText writer = new DelimitedText('\t');
        StringBuilder text = new StringBuilder();
        try {
            for (List<String> row : rows) {
                writer.line(row.stream().map(Cell::of).toList(), text);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Takes off the apostrophe that this writer puts before a would-be formula. */
    public static String unguard(String text) {
        return text.startsWith("'") && isFormula(text.substring(1)) ? text.substring(1) : text;
    }

    static void write(Table table, Function<Column, String> heading, char separator, Appendable out)
            throws IOException {
        DelimitedText writer = new DelimitedText(separator);
        writer.line(table.columns().stream().map(heading).map(Cell::of).toList(), out);
        for (List<Cell> row : table.rows()) {
            writer.line(row, out);
        }
    }

    private void line(List<Cell> cells, Appendable out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof Cell.Text cell) {
                String text = isFormula(cell.text()) ? "'" + cell.text() : cell.text();
                (needsQuotes(text) ? quoted : plain).print(text, out, i == 0);
            } else {
                plain.print(
                        cells.get(i) instanceof Cell.Value number ? Numbers.shortest(number.value()) : "", out, i == 0);
            }
        }
        plain.println(out);
    }

    private boolean needsQuotes(String text) {
        return commas && (text.contains(",") || text.contains(";"))
                || NEEDS_QUOTES.matcher(text).find();
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).lookingAt() && !NumberText.isNumber(text);
    }
}
