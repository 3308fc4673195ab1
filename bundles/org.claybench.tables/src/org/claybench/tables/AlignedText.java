package org.claybench.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a table for a terminal: title, headings, units, a rule, then rows with numbers to the right. */
final class AlignedText {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** A longer cell overflows its column, so that it does not widen every row. */
    private static final int WIDEST = 80;

    private AlignedText() {}

    static void write(Table table, Appendable out) throws IOException {
        List<Column> columns = table.columns();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(column -> oneLine(column.heading())).toList());
        if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
            lines.add(columns.stream()
                    .map(column -> column.unit().isEmpty() ? "" : "(" + oneLine(column.unit()) + ")")
                    .toList());
        }
        int rule = lines.size();
        for (List<Cell> row : table.rows()) {
            lines.add(IntStream.range(0, row.size())
                    .mapToObj(i -> oneLine(columns.get(i).display(row.get(i))))
                    .toList());
        }
        int[] widths = new int[columns.size()];
        boolean[] numeric = new boolean[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            numeric[i] = table.isNumeric(i);
            for (List<String> line : lines) {
                widths[i] = Math.max(widths[i], Math.min(WIDEST, width(line.get(i))));
            }
        }
        lines.add(rule, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        if (!table.title().isEmpty()) {
            out.append(oneLine(table.title())).append("\n\n");
        }
        for (List<String> line : lines) {
            out.append(align(line, widths, numeric)).append('\n');
        }
    }

    private static String align(List<String> cells, int[] widths, boolean... numeric) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - width(cells.get(i))));
            line.append(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding)
                    .append("  ");
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
