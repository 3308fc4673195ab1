package org.claybench.lab.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.claybench.tables.InputException;
import org.claybench.tables.read.Row;
import org.claybench.tables.read.Sheet;

/** The groups of an AGS4 file. A fault in a group matters only when that group is asked for. */
public final class AgsFile {
    private static final int ROWS_SEARCHED = 20;

    private final String name;
    private final List<Row> rows;

    private AgsFile(String name, List<Row> rows) {
        this.name = name;
        this.rows = rows;
    }

    /**
     * The AGS4 file that these sheets are; empty if they are an ordinary table.
     *
     * @throws InputException for AGS3
     */
    public static Optional<AgsFile> of(String name, List<Sheet> sheets) {
        List<Row> rows = sheets.size() == 1 ? sheets.get(0).rows() : List.of();
        for (int i = 0; i < Math.min(rows.size() - 1, ROWS_SEARCHED); i++) {
            if (rows.get(i).cell(0).matches("\\*\\*\\??[A-Z]{4}")) {
                throw new InputException(name
                        + " is an AGS3 file: ask its supplier for AGS4, which is the version that Claybench reads.");
            }
            if (is(rows.get(i), "GROUP") && is(rows.get(i + 1), "HEADING")) {
                return Optional.of(new AgsFile(name, rows));
            }
        }
        return Optional.empty();
    }

    public String name() {
        return name;
    }

    /** The data rows of a group, in the file's order. */
    List<AgsRow> group(String group) {
        List<AgsRow> data = new ArrayList<>();
        Map<String, Integer> headings = Map.of();
        Row units = new Row(0, List.of());
        boolean inside = false;
        for (Row row : rows) {
            if (is(row, "GROUP")) {
                inside = group.equalsIgnoreCase(row.cell(1));
                headings = Map.of();
                units = new Row(0, List.of());
            } else if (inside && is(row, "HEADING")) {
                headings = headings(row);
            } else if (inside && is(row, "UNIT")) {
                units = row;
            } else if (inside
                    && is(row, "DATA")
                    && !headings.isEmpty()
                    && row.cells().size() <= headings.size()) {
                data.add(new AgsRow(name, row, headings, units));
            } else if (inside && !is(row, "TYPE") && !row.cell(0).startsWith("```")) {
                throw new InputException(
                        name + ", line " + row.line() + ": This is not a DATA line that fits the HEADING line of group "
                                + group + ". Check its commas and quotation marks.");
            }
        }
        return data;
    }

    private Map<String, Integer> headings(Row row) {
        Map<String, Integer> headings = new HashMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            if (headings.put(row.cell(i).toUpperCase(Locale.ROOT), i) != null) {
                throw new InputException(name + ", line " + row.line() + ": The heading "
                        + InputException.quote(row.cell(i)) + " occurs twice.");
            }
        }
        return headings;
    }

    private static boolean is(Row row, String descriptor) {
        return descriptor.equalsIgnoreCase(row.cell(0));
    }
}
