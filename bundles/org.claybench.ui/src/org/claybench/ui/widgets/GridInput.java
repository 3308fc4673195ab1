package org.claybench.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.claybench.model.check.Finding;
import org.claybench.tables.Quantity;
import org.claybench.ui.session.UnitPreference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** A grid's keys, mouse and context menu. They follow the common spreadsheets. */
final class GridInput {
    private static final String MOD = SWT.MOD1 == SWT.COMMAND ? "Cmd" : "Ctrl";

    private final Grid grid;
    private final Cells cells;
    private final GridEditor editor;
    private final RowActions actions;
    private boolean dragging;

    GridInput(Grid grid, Cells cells, GridEditor editor) {
        this.grid = grid;
        this.cells = cells;
        this.editor = editor;
        actions = new RowActions(grid, cells.rows());
    }

    void listen() {
        grid.addListener(SWT.KeyDown, this::key);
        grid.addListener(SWT.Traverse, event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if (tab
                    && (event.stateMask & SWT.MOD1) == 0
                    && grid.nextCell(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)) {
                event.detail = SWT.TRAVERSE_NONE;
            }
            event.doit = tab || event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS;
        });
        grid.addListener(SWT.MouseDown, this::press);
        grid.addListener(SWT.MouseUp, event -> dragging = false);
        grid.addListener(SWT.MouseMove, event -> {
            if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
                grid.select(grid.selection()
                        .extendedTo(
                                grid.geometry().rowAt(event.y), grid.geometry().columnAt(event.x)));
            }
        });
        grid.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1
                    && event.y > grid.geometry().headerHeight()
                    && event.x > grid.geometry().gutter()
                    && cells.column(grid.selection().column()).kind() != Property.Kind.FLAG) {
                editor.open();
            }
        });
        grid.addListener(SWT.MouseHover, event -> grid.setToolTipText(Ui.literal(tip(event.x, event.y))));
        grid.addListener(SWT.MenuDetect, event -> menu());
    }

    private void key(Event event) {
        boolean mod = (event.stateMask & SWT.MOD1) != 0;
        boolean alt = (event.stateMask & SWT.ALT) != 0;
        if (mod && !alt && shortcut(event) || navigate(event, mod, alt)) {
            event.doit = false;
            return;
        }
        switch (event.keyCode) {
            case SWT.F2, ' ' -> editor.open();
            case SWT.CR, SWT.KEYPAD_CR -> grid.nextRow((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            case SWT.INSERT -> actions.insert();
            case SWT.DEL, SWT.BS -> grid.attempt(() -> cells.clear(grid.selection()));
            default -> {
                // AltGr arrives as both modifiers on Windows.
                if (event.character > ' ' && mod == alt) {
                    editor.type(event.character);
                    event.doit = false;
                }
            }
        }
    }

    private boolean shortcut(Event event) {
        switch (event.keyCode) {
            case 'c' -> grid.copy();
            case 'x' -> grid.cut();
            case 'v' -> grid.paste();
            case 'a' -> grid.selectAll();
            case 'd' -> {
                if ((event.stateMask & SWT.SHIFT) == 0) {
                    grid.attempt(() -> cells.fillDown(grid.selection()));
                } else {
                    actions.duplicate();
                }
            }
            case '-', SWT.KEYPAD_SUBTRACT, SWT.DEL -> actions.delete();
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean navigate(Event event, boolean far, boolean alt) {
        if (alt && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
            actions.move(event.keyCode == SWT.ARROW_UP ? -1 : 1);
            return true;
        }
        int row = grid.selection().row();
        int column = grid.selection().column();
        int lastRow = cells.rows().size() - 1;
        int lastColumn = cells.columns().size() - 1;
        int page = grid.geometry().wholeRows(grid.getClientArea().height);
        CellRange target = switch (event.keyCode) {
            case SWT.ARROW_UP -> CellRange.of(far ? 0 : row - 1, column);
            case SWT.ARROW_DOWN -> CellRange.of(far ? lastRow : row + 1, column);
            case SWT.ARROW_LEFT -> CellRange.of(row, far ? 0 : column - 1);
            case SWT.ARROW_RIGHT -> CellRange.of(row, far ? lastColumn : column + 1);
            case SWT.PAGE_UP -> CellRange.of(row - page, column);
            case SWT.PAGE_DOWN -> CellRange.of(row + page, column);
            case SWT.HOME -> CellRange.of(far ? 0 : row, 0);
            case SWT.END -> CellRange.of(far ? lastRow : row, lastColumn);
            default -> null;
        };
        if (target != null) {
            grid.select(
                    (event.stateMask & SWT.SHIFT) == 0
                            ? target
                            : grid.selection().extendedTo(target.row(), target.column()));
        }
        return target != null;
    }

    private void press(Event event) {
        editor.leave();
        grid.forceFocus();
        GridGeometry geometry = grid.geometry();
        int row = geometry.rowAt(event.y);
        int column = geometry.columnAt(event.x);
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        if (event.button != 1 && grid.selection().contains(row, column)) {
            return;
        }
        if (event.y < geometry.headerHeight()) {
            pressHeading(event, column);
        } else if (event.x < geometry.gutter()) {
            if (row == cells.rows().size() && event.button == 1) {
                actions.add();
            } else {
                grid.select(new CellRange(
                        row,
                        0,
                        extend ? grid.selection().anchorRow() : row,
                        cells.columns().size() - 1));
                dragging = true;
            }
        } else {
            grid.select(extend ? grid.selection().extendedTo(row, column) : CellRange.of(row, column));
            Rectangle cell = geometry.cell(row, column);
            Property.Kind kind = cells.column(column).kind();
            boolean opens = kind == Property.Kind.FLAG && Math.abs(event.x - cell.x - cell.width / 2) < 10
                    || kind == Property.Kind.CHOICE
                            && event.x > cell.x + cell.width - 20
                            && event.x < cell.x + cell.width;
            dragging = !opens;
            if (opens && event.button == 1 && !extend && row < cells.rows().size()) {
                editor.open();
            }
        }
    }

    private void pressHeading(Event event, int column) {
        Quantity quantity = cells.column(column).quantity(cells.element(0));
        if (event.x < grid.geometry().gutter()) {
            grid.selectAll();
        } else if (quantity != null
                && GridGeometry.hasUnitChoice(cells, column)
                && event.y > grid.geometry().headerHeight() / 2) {
            Menu menu = Ui.popup(grid);
            quantity.units()
                    .forEach(unit -> Ui.item(menu, unit.symbol(), () -> UnitPreference.setUnit(quantity, unit)));
            menu.setVisible(true);
        } else {
            grid.select(new CellRange(0, column, Math.max(0, cells.rows().size() - 1), column));
        }
    }

    private String tip(int x, int y) {
        int row = grid.geometry().rowAt(y);
        int column = grid.geometry().columnAt(x);
        if (y < grid.geometry().headerHeight()) {
            return cells.column(column).help();
        }
        List<Finding> findings = x < grid.geometry().gutter() ? cells.rowFindings(row) : cells.findings(row, column);
        return findings.isEmpty()
                        && cells.column(column).kind() != Property.Kind.NUMBER
                        && cells.text(row, column).length() > 12
                ? cells.text(row, column)
                : findings.stream().map(finding -> Wording.message(finding)).collect(Collectors.joining("\n"));
    }

    private void menu() {
        Menu menu = Ui.popup(grid);
        Ui.item(menu, "Cut\t" + MOD + "+X", grid::cut);
        Ui.item(menu, "Copy\t" + MOD + "+C", grid::copy);
        Ui.item(menu, "Copy with Headings", () -> grid.copy(true));
        Ui.item(menu, "Paste\t" + MOD + "+V", grid::paste);
        Ui.item(menu, "Fill Down\t" + MOD + "+D", () -> grid.attempt(() -> cells.fillDown(grid.selection())));
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.item(menu, "Insert Row\tInsert", actions::insert);
        Ui.item(menu, "Duplicate Rows\t" + MOD + "+Shift+D", actions::duplicate).setEnabled(actions.hasRows());
        Ui.item(menu, "Delete Rows\t" + MOD + "+-", actions::delete).setEnabled(actions.hasRows());
        Ui.item(menu, "Move Up\tAlt+Up", () -> actions.move(-1)).setEnabled(actions.hasRows());
        Ui.item(menu, "Move Down\tAlt+Down", () -> actions.move(1)).setEnabled(actions.hasRows());
        menu.setVisible(true);
    }
}
