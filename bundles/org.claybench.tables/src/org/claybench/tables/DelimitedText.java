package org.claybench.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes CSV and TSV (RFC 4180 quoting). Text that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class DelimitedText {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-].", Pattern.DOTALL);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\"\\r\\n\\t]");

    private DelimitedText() {}

    /** Rows of text as the clipboard holds them, with no heading. */
    public static String clipboard(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(text -> field(text, '\t')).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Takes off the apostrophe that this writer puts before a would-be formula. */
    public static String unguard(String text) {
        return text.startsWith("'") && isFormula(text.substring(1)) ? text.substring(1) : text;
    }

    static void write(Table table, Function<Column, String> heading, char separator, Appendable out)
            throws IOException {
        line(table.columns().stream().map(heading).map(Cell::of).toList(), separator, out);
        for (List<Cell> row : table.rows()) {
            line(row, separator, out);
        }
    }

    private static void line(List<Cell> cells, char separator, Appendable out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            if (i > 0) {
                out.append(separator);
            }
            if (cells.get(i) instanceof Cell.Value number) {
                out.append(Numbers.shortest(number.value()));
            } else if (cells.get(i) instanceof Cell.Text text) {
                out.append(field(text.text(), separator));
            }
        }
        out.append('\n');
    }

    private static String field(String text, char separator) {
        String safe = isFormula(text) ? "'" + text : text;
        boolean separated = separator == ',' && (safe.indexOf(',') >= 0 || safe.indexOf(';') >= 0);
        return separated || NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).lookingAt() && !NumberText.isNumber(text);
    }
}
