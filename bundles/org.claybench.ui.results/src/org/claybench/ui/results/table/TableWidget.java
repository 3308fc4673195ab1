package org.claybench.ui.results.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Table;
import org.claybench.tables.TableFormat;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a table of results, read-only, with copy and export. */
public final class TableWidget extends Composite {
    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST_COLUMN = 300;
    private static final int PADDING = 18;

    private final org.eclipse.swt.widgets.Table grid;
    private Table table = Table.builder("").build();
    private boolean stale;

    public TableWidget(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        grid = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        grid.setHeaderVisible(true);
        grid.setLinesVisible(true);
        grid.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        grid.addListener(SWT.KeyDown, this::key);
        grid.addListener(SWT.MouseHover, this::explain);
        Menu menu = new Menu(grid);
        fillMenu(menu);
        grid.setMenu(menu);
    }

    /** Adds the copy and export actions to a menu. */
    public void fillMenu(Menu menu) {
        Exports.item(menu, "&Copy\tCtrl+C", this::isCurrent, this::copy);
        Exports.item(menu, "Copy &All", this::isCurrent, () -> Exports.copy(table));
        new MenuItem(menu, SWT.SEPARATOR);
        Exports.item(menu, "Export as C&SV…", this::isCurrent, () -> export("csv"));
        Exports.item(menu, "Export as &xlsx…", this::isCurrent, () -> export("xlsx"));
    }

    /** Shows a table as current. Columns that stay keep their widths. */
    public void setTable(Table next) {
        boolean sameColumns = labels(next).equals(labels(table));
        table = next;
        stale = false;
        grid.setRedraw(false);
        if (!sameColumns) {
            grid.setItemCount(0);
            Arrays.stream(grid.getColumns()).forEach(TableColumn::dispose);
            labels(next).forEach(label -> new TableColumn(grid, SWT.NONE).setText(label.replace("&", "&&")));
        }
        fitColumns();
        grid.setItemCount(next.rows().size());
        grid.clearAll();
        grid.setRedraw(true);
    }

    public Table table() {
        return table;
    }

    /** Greys a table that no longer matches its inputs. It can then be neither copied nor exported. */
    public void setStale(boolean outdated) {
        if (stale != outdated) {
            stale = outdated;
            grid.clearAll();
        }
    }

    /** Whether it shows rows that are not stale. */
    public boolean isCurrent() {
        return !stale && !table.rows().isEmpty();
    }

    /** The height that shows so many rows under the header. */
    public int heightFor(int rows) {
        return grid.computeTrim(0, 0, 0, grid.getHeaderHeight() + rows * grid.getItemHeight()).height;
    }

    /** Copies the selected rows, or all if none is selected, with their headings. */
    public void copy() {
        if (isCurrent()) {
            List<List<Cell>> rows = Arrays.stream(grid.getSelectionIndices())
                    .sorted()
                    .mapToObj(table.rows()::get)
                    .toList();
            Exports.copy(rows.isEmpty() ? table : new Table(table.title(), table.columns(), rows));
        }
    }

    /** Asks for a file and saves the table in it. */
    public void exportAs() {
        export("xlsx", "csv");
    }

    private void export(String... extensions) {
        Table now = table;
        if (isCurrent()) {
            Exports.save("Export Table", now.title(), file -> TableFormat.save(now, file), extensions);
        }
    }

    private static List<String> labels(Table of) {
        return of.columns().stream().map(Column::label).toList();
    }

    private String text(int row, int column) {
        return table.columns().get(column).display(table.rows().get(row).get(column));
    }

    private void fitColumns() {
        GC gc = new GC(grid);
        for (int i = 0; i < table.columns().size(); i++) {
            TableColumn column = grid.getColumn(i);
            int width = gc.textExtent(column.getText()).x;
            for (int row = 0; row < Math.min(MEASURED_ROWS, table.rows().size()); row++) {
                width = Math.max(width, gc.stringExtent(text(row, i)).x);
            }
            column.setAlignment(table.isNumeric(i) ? SWT.RIGHT : SWT.LEFT);
            column.setToolTipText(column.getText());
            column.setWidth(Math.max(column.getWidth(), Math.min(WIDEST_COLUMN, width) + PADDING));
        }
        gc.dispose();
    }

    private void fill(TableItem item, int row) {
        if (row < table.rows().size()) {
            item.setText(IntStream.range(0, table.columns().size())
                    .mapToObj(column -> text(row, column))
                    .toArray(String[]::new));
            item.setForeground(stale ? new Color(175, 175, 175) : null);
        }
    }

    /** Shows, as a tip, a cell's text that its column cuts short. */
    private void explain(Event event) {
        TableItem item = grid.getItem(new Point(event.x, event.y));
        String tip = null;
        for (int i = 0; item != null && i < grid.getColumnCount(); i++) {
            if (item.getBounds(i).contains(event.x, event.y) && item.getText(i).length() > 24) {
                tip = item.getText(i).replace("&", "&&");
            }
        }
        grid.setToolTipText(tip);
    }

    private void key(Event event) {
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
        } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            grid.selectAll();
        }
    }
}
