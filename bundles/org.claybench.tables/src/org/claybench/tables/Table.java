package org.claybench.tables;

import java.util.ArrayList;
import java.util.List;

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

    /** Whether a column holds any number, and so is aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Value);
    }

    /** The cell of a row under the column with this key. */
    public Cell cell(int row, String key) {
        return rows.get(row).get(columns.stream().map(Column::key).toList().indexOf(key));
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
