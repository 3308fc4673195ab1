package org.claybench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.claybench.model.check.Finding;
import org.claybench.tables.DelimitedText;
import org.claybench.ui.session.ProjectSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A table's cells: rows of the model under columns of properties. One row past the last is for typing a new one. */
final class Cells {
    private final Rows<?> rows;
    private final ProjectSession session;
    private List<Property> columns;
    private Function<String, List<Property>> pasteTargets = text -> columns();

    Cells(Rows<?> rows, List<Property> columns) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
        session = rows.session();
    }

    Rows<?> rows() {
        return rows;
    }

    ProjectSession session() {
        return session;
    }

    List<Property> columns() {
        return columns;
    }

    void setColumns(List<Property> columns) {
        this.columns = List.copyOf(columns);
    }

    void setPasteTargets(Function<String, List<Property>> targets) {
        pasteTargets = targets;
    }

    /** All that a pasted table with headings may fill. */
    List<Property> pasteTargets(String text) {
        return pasteTargets.apply(text).stream()
                .filter(property -> !property.isDerived())
                .toList();
    }

    Property column(int index) {
        return columns.get(index);
    }

    @Nullable
    EObject element(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row) : null;
    }

    String unit(int column) {
        return column(column).unit(element(0), session);
    }

    String text(int row, int column) {
        return row < rows.size() ? column(column).text(rows.get(row), session) : "";
    }

    String fullText(int row, int column) {
        return row < rows.size() ? column(column).fullText(rows.get(row), session) : "";
    }

    String placeholder(int row, int column) {
        return row < rows.size() ? column(column).placeholder(rows.get(row), session) : "";
    }

    List<Finding> findings(int row, int column) {
        return row < rows.size() ? column(column).findings(rows.get(row), session) : List.of();
    }

    List<Finding> rowFindings(int row) {
        return row < rows.size() ? session.findings(rows.get(row), null) : List.of();
    }

    boolean isEditable(int row, int column) {
        return row < rows.size()
                ? column(column).isEditable(rows.get(row))
                : rows.owner() != null && !column(column).isDerived();
    }

    /** Sets one cell as a command; in the row past the last, in a new row. */
    void enter(int row, int column, String text) {
        if (text.equals(fullText(row, column))) {
            return;
        }
        session.change(row < rows.size() ? "Change " + column(column).label() : "Add " + rows.noun(), () -> {
            if (row >= rows.size()) {
                rows.add(rows.size());
            }
            column(column).set(rows.get(Math.min(row, rows.size() - 1)), text, session);
        });
    }

    void clear(CellRange range) {
        session.change(
                "Clear cells",
                () -> range.forEach(rows.size(), (row, column) -> {
                    if (isEditable(row, column)) {
                        column(column).set(rows.get(row), "", session);
                    }
                }));
    }

    /** Copies the range's first row into its others; a range of one row takes the row above. */
    void fillDown(CellRange range) {
        int source = range.top() == range.bottom() ? range.top() - 1 : range.top();
        session.change(
                "Fill down",
                () -> range.forEach(rows.size(), (row, column) -> {
                    if (source >= 0 && row > source && isEditable(row, column)) {
                        column(column).set(rows.get(row), fullText(source, column), session);
                    }
                }));
    }

    /** The range as the clipboard holds it. */
    String copy(CellRange range, boolean withHeadings) {
        List<List<String>> lines = new ArrayList<>();
        if (withHeadings) {
            lines.add(range.columns()
                    .mapToObj(column ->
                            column(column).label() + (unit(column).isEmpty() ? "" : " (" + unit(column) + ")"))
                    .toList());
        }
        for (int row = range.top(); row <= Math.min(range.bottom(), rows.size() - 1); row++) {
            int copied = row;
            lines.add(
                    range.columns().mapToObj(column -> fullText(copied, column)).toList());
        }
        return DelimitedText.clipboard(lines);
    }
}
