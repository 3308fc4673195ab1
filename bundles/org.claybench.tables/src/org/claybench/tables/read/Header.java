package org.claybench.tables.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claybench.tables.DateText;
import org.claybench.tables.NumberText;
import org.claybench.tables.Quantity;
import org.claybench.tables.XlsxWriter;

/**
 * Where a sheet's table begins, and which of the wanted columns it has.
 *
 * @param row the index of the row of headings; -1 if the data has none
 * @param matches the columns of the sheet that each wanted column could be
 */
record Header(Sheet sheet, int row, List<Heading> headings, Map<InputColumn, List<Integer>> matches) {
    private static final int ROWS_SEARCHED = 100;
    private static final int CELLS_SEARCHED = 4000;
    private static final int COLUMNS_SEARCHED = 256;

    /** The row that names most wanted columns, or else the last row of words above the numbers. */
    static Header find(Sheet sheet, List<InputColumn> wanted) {
        List<Row> rows = sheet.rows();
        int firstData = firstData(rows);
        int above = firstData - 1;
        if (above > 0 && isUnits(rows.get(above))) {
            above--;
        }
        if (above >= 0 && words(rows.get(above)) < 2) {
            above = -1;
        }
        Header best = at(sheet, above, wanted);
        for (int i = 0;
                i < Math.min(rows.size(), ROWS_SEARCHED) && rows.get(i).cells().size() * i <= CELLS_SEARCHED;
                i++) {
            // One match among values is a line of a title block, such as "Date, 2024-03-01".
            int needed = Math.max(best.matches.size(), words(rows.get(i)) > 1 ? 0 : 1);
            if (words(rows.get(i)) >= needed) {
                Header candidate = at(sheet, i, wanted);
                boolean better = candidate.matches.size() > Math.max(needed, i < firstData + 10 ? 0 : 1)
                        || i < best.row
                                && best.matches.size() > 1
                                && candidate.headings.size() == best.headings.size()
                                && candidate.matches.equals(best.matches);
                best = better ? candidate : best;
            }
        }
        return best;
    }

    /** Whether a cell is a number, a number with a unit, or a date. */
    static boolean isValue(String cell) {
        return NumberText.numberLength(cell.substring(0, Math.min(cell.length(), 12))) > 0
                || DateText.parse(cell, DateText.Order.MDY).isPresent();
    }

    /** Whether a row holds units and no values. */
    static boolean isUnits(Row row) {
        long units = row.cells().stream()
                .limit(COLUMNS_SEARCHED)
                .filter(cell -> !cell.isEmpty()
                        && Stream.of(Quantity.values())
                                .anyMatch(quantity -> quantity.findUnit(cell).isPresent()))
                .count();
        return units > 0
                && row.cells().stream().noneMatch(NumberText::isNumber)
                && units * 2
                        >= row.cells().stream()
                                .limit(COLUMNS_SEARCHED)
                                .filter(cell -> !cell.isEmpty())
                                .count();
    }

    /** The first of two rows in a row that hold values. */
    private static int firstData(List<Row> rows) {
        int searched = Math.min(rows.size(), ROWS_SEARCHED);
        for (int i = 0; i < searched; i++) {
            if (isData(rows.get(i)) && (i + 1 == rows.size() || isData(rows.get(i + 1)))) {
                return i;
            }
        }
        return Math.min(1, searched);
    }

    private static boolean isData(Row row) {
        return row.cells().stream()
                        .limit(COLUMNS_SEARCHED)
                        .filter(Header::isValue)
                        .limit(2)
                        .count()
                == 2;
    }

    private static long words(Row row) {
        return row.cells().stream()
                .limit(COLUMNS_SEARCHED)
                .filter(cell -> !cell.isEmpty() && !isValue(cell))
                .count();
    }

    private static Header at(Sheet sheet, int row, List<InputColumn> wanted) {
        if (row < 0) {
            int width = sheet.rows().stream()
                    .mapToInt(each -> each.cells().size())
                    .max()
                    .orElse(0);
            return new Header(sheet, row, Collections.nCopies(width, new Heading("")), Map.of());
        }
        List<Heading> headings =
                sheet.rows().get(row).cells().stream().map(Heading::new).toList();
        Map<InputColumn, List<Integer>> matches = new HashMap<>();
        for (int i = 0; i < Math.min(headings.size(), COLUMNS_SEARCHED); i++) {
            Optional<InputColumn> column = headings.get(i).match(wanted);
            if (column.isPresent()) {
                matches.computeIfAbsent(column.get(), key -> new ArrayList<>()).add(i);
            }
        }
        return new Header(sheet, row, headings, matches);
    }

    /** A column's name in messages and choices: its heading, or its letter if that is empty or not its own. */
    String name(int column) {
        String text = headings.get(column).text();
        boolean unique = !text.isEmpty()
                && headings.stream()
                                .filter(other -> other.text().equals(text))
                                .limit(2)
                                .count()
                        == 1;
        return unique ? text : XlsxWriter.columnLetters(column);
    }

    /** The column with this heading, letter or number. */
    OptionalInt named(String name) {
        return IntStream.concat(
                        IntStream.range(0, headings.size())
                                .filter(i -> headings.get(i).text().equals(name)),
                        IntStream.concat(
                                IntStream.range(0, headings.size())
                                        .filter(i -> XlsxWriter.columnLetters(i).equals(name)),
                                IntStream.range(0, headings.size())
                                        .filter(i -> headings.get(i).text().equalsIgnoreCase(name)
                                                || String.valueOf(i + 1).equals(name))))
                .findFirst();
    }
}
