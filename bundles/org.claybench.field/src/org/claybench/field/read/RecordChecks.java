package org.claybench.field.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claybench.tables.read.DataTable;
import org.claybench.tables.read.InputColumn;

/** Finds the faults of a record that still read as numbers and dates. */
final class RecordChecks {
    private static final Pattern FAULT_CODE = Pattern.compile("-?9{3,}([.,][09]+)?");

    private RecordChecks() {}

    /** A column's values, less the -999 or 9999 that loggers write for no reading, unless the record passes through it. */
    static List<OptionalDouble> withoutFaultCodes(DataTable table, InputColumn column, int... rows) {
        List<OptionalDouble> values = new ArrayList<>(table.numbers(column));
        List<String> texts = table.texts(column);
        DoubleSummaryStatistics sound = IntStream.of(rows)
                .filter(row -> !FAULT_CODE.matcher(texts.get(row)).matches())
                .boxed()
                .flatMapToDouble(row -> values.get(row).stream())
                .summaryStatistics();
        double margin = 0.25 * (sound.getMax() - sound.getMin());
        for (int row : rows) {
            double value = values.get(row).orElse(Double.NaN);
            if (sound.getCount() > 2 && (value < sound.getMin() - margin || value > sound.getMax() + margin)) {
                table.note("Took " + texts.get(row) + " as a logger's code for no reading.");
                values.set(row, OptionalDouble.empty());
            }
        }
        return values;
    }

    /** Rows are sorted by time, which would hide a wrong year, or a day and month that a spreadsheet swapped. */
    static void noteDisorder(DataTable table, List<OptionalDouble> days, int... rows) {
        IntToDoubleFunction step =
                i -> days.get(rows[i]).getAsDouble() - days.get(rows[i - 1]).getAsDouble();
        double direction = IntStream.range(1, rows.length)
                                .mapToDouble(i -> Math.signum(step.applyAsDouble(i)))
                                .sum()
                        < 0
                ? -1
                : 1;
        IntStream.range(1, rows.length)
                .filter(i -> direction * step.applyAsDouble(i) < 0)
                .findFirst()
                .ifPresent(
                        i -> table.note(
                                "Lines " + table.line(rows[i - 1]) + " and " + table.line(rows[i])
                                        + " are out of order in time, and the rows were sorted. Check for a wrong year, or for day and month swapped."));
    }
}
