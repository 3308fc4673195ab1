package org.claybench.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable table of results, which {@link TableFormat} writes. */
public record Table(String title, List<Column> columns, List<List<Cell>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().<List<Cell>>map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(row.size() + " cells in a table of " + columns.size() + " columns");
            }
        }
    }

    public static Builder builder(String title, Column... columns) {
        return builder(title, List.of(columns));
    }

    public static Builder builder(String title, List<Column> columns) {
        return new Builder(title, columns);
    }

    /** This table with only the columns at some indices, in that order. */
    public Table withColumns(IntStream indices) {
        List<Integer> kept = indices.boxed().toList();
        return new Table(
                title,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Whether a column holds any number, and so is aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Value);
    }

    /** The cell of a row under the column with this key. */
    public Cell cell(int row, String key) {
        return rows.get(row).get(columns.stream().map(Column::key).toList().indexOf(key));
    }

    public boolean hasColumn(String key) {
        return columns.stream().anyMatch(column -> column.key().equals(key));
    }

    public Table withoutColumn(String... keys) {
        return keeping(i -> !List.of(keys).contains(columns.get(i).key()));
    }

    public Table withoutEmptyColumns() {
        return keeping(i -> rows.stream().anyMatch(row -> !(row.get(i) instanceof Cell.Empty)));
    }

    /** Rows as columns, with displayed values, for a few long rows. Several rows are headed by their first cells. */
    public Table turned() {
        int first = rows.size() == 1 ? 0 : 1;
        List<Column> heads = new ArrayList<>(List.of(Column.text("quantity", "Quantity")));
        rows.forEach(row -> heads.add(Column.text(
                "value" + heads.size(), first == 0 ? "Value" : columns.get(0).display(row.get(0)))));
        Builder turned = builder(title, heads);
        IntStream.range(first, columns.size())
                .forEach(i -> turned.row(Stream.concat(
                                Stream.of(columns.get(i).label()),
                                rows.stream().map(row -> columns.get(i).display(row.get(i))))
                        .map(Cell::of)
                        .toList()));
        return turned.build();
    }

    /** The same with every column of a quantity's unit converted to another of its units. Keys stay as they are. */
    public Table withUnit(Quantity quantity, Unit unit) {
        List<Double> factors = columns.stream()
                .map(column -> quantity.findUnit(column.unit())
                        .map(old -> old.factor() / unit.factor())
                        .orElse(1.0))
                .toList();
        return new Table(
                title,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> factors.get(i) == 1
                                ? columns.get(i)
                                : Column.number(
                                        columns.get(i).key(), columns.get(i).heading(), unit.symbol()))
                        .toList(),
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> row.get(i) instanceof Cell.Value number
                                        ? Cell.of(number.value() * factors.get(i))
                                        : row.get(i))
                                .toList())
                        .toList());
    }

    /** The texts of the column "note", each after its row's first cell if there are several rows. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int row = 0; hasColumn("note") && row < rows.size(); row++) {
            if (cell(row, "note") instanceof Cell.Text note) {
                notes.add((rows.size() == 1
                                ? ""
                                : columns.get(0).display(rows.get(row).get(0)) + ": ")
                        + note.text());
            }
        }
        return notes;
    }

    private Table keeping(IntPredicate kept) {
        List<Integer> indexes =
                IntStream.range(0, columns.size()).filter(kept).boxed().toList();
        return new Table(
                title,
                indexes.stream().map(columns::get).toList(),
                rows.stream()
                        .map(row -> indexes.stream().map(row::get).toList())
                        .toList());
    }

    /** Collects the rows of a table. */
    public static final class Builder {
        private final String title;
        private final List<Column> columns;
        private final List<List<Cell>> rows = new ArrayList<>();

        private Builder(String title, List<Column> columns) {
            this.title = title;
            this.columns = columns;
        }

        public Builder row(Cell... cells) {
            return row(List.of(cells));
        }

        public Builder row(List<Cell> cells) {
            rows.add(List.copyOf(cells));
            return this;
        }

        public Table build() {
            return new Table(title, columns, rows);
        }
    }
}
