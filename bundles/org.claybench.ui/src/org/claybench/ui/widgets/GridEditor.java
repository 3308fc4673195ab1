package org.claybench.ui.widgets;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** Edits the cell under a grid's cursor: in a text field over it, from a menu of choices, or by flipping a flag. */
final class GridEditor {
    private static final int NARROWEST = 96;

    private final Grid grid;
    private final Cells cells;
    private @Nullable Text field;
    private CellRange cell = CellRange.of(0, 0);
    private @Nullable EObject element;

    GridEditor(Grid grid, Cells cells) {
        this.grid = grid;
        this.cells = cells;
    }

    boolean isOpen() {
        return field != null;
    }

    /** Starts editing with the cell's own value. */
    void open() {
        CellRange at = grid.selection();
        EObject row = cells.element(at.row());
        Property property = cells.column(at.column());
        if (!cells.isEditable(at.row(), at.column())) {
            return;
        }
        if (property.kind() == Property.Kind.FLAG) {
            enter(at, cells.text(at.row(), at.column()).isEmpty() ? Property.YES : "");
        } else if (property.kind() != Property.Kind.CHOICE) {
            openField(cells.fullText(at.row(), at.column()), false);
        } else if (row == null) {
            cells.rows().add(at.row());
            open();
        } else {
            Menu menu = Ui.popup(grid);
            property.choices(row, cells.session()).forEach(choice -> Ui.item(menu, choice, () -> enter(at, choice)));
            Rectangle bounds = grid.geometry().cell(at.row(), at.column());
            menu.setLocation(grid.toDisplay(bounds.x, bounds.y + bounds.height));
            menu.setVisible(true);
        }
    }

    /** Starts editing with a typed character in place of the value. */
    void type(char first) {
        if (cells.isEditable(grid.selection().row(), grid.selection().column())) {
            openField(String.valueOf(first), true);
            cells.session().setTyping(this::leave);
        }
    }

    /** Ends editing. Text that is refused is dropped, and the help line says why. */
    void leave() {
        if (!commit()) {
            close();
        }
    }

    private boolean enter(CellRange at, String text) {
        return grid.attempt(() -> cells.enter(at.row(), at.column(), text));
    }

    private void openField(String start, boolean typedOver) {
        grid.showCursor();
        cell = grid.selection();
        element = cells.element(cell.row());
        Text text = new Text(grid, SWT.NONE);
        field = text;
        text.setFont(grid.getFont());
        text.setBackground(Palette.PAPER);
        text.setForeground(Palette.INK);
        Rectangle bounds = grid.geometry().cell(cell.row(), cell.column());
        // There must be room for a unit after the number.
        int width = Math.max(bounds.width - 4, NARROWEST);
        text.setBounds(
                Math.min(bounds.x + 2, grid.getClientArea().width - width - 2), bounds.y + 2, width, bounds.height - 4);
        text.setText(start);
        text.setFocus();
        text.setSelection(typedOver ? start.length() : 0, start.length());
        text.addListener(SWT.Modify, event -> cells.session().setTyping(this::leave));
        text.addListener(
                SWT.FocusOut,
                event -> grid.getDisplay().asyncExec(() -> {
                    if (field == text && !text.isDisposed() && !text.isFocusControl()) {
                        leave();
                    }
                }));
        text.addListener(SWT.Traverse, event -> traverse(event, typedOver));
    }

    private void traverse(Event event, boolean typedOver) {
        boolean sideways = event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT;
        int step = event.detail == SWT.TRAVERSE_TAB_PREVIOUS || event.detail == SWT.TRAVERSE_ARROW_PREVIOUS ? -1 : 1;
        switch (event.detail) {
            case SWT.TRAVERSE_ESCAPE -> {
                HelpLine.release(grid);
                close();
                grid.select(cell);
            }
            case SWT.TRAVERSE_RETURN -> {
                if (commit()) {
                    grid.nextRow((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
                }
            }
            case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
                if (commit()) {
                    grid.nextCell(step);
                }
            }
            case SWT.TRAVERSE_ARROW_NEXT, SWT.TRAVERSE_ARROW_PREVIOUS -> {
                if (sideways && !typedOver) {
                    return;
                }
                commitAndMove(sideways ? 0 : step, sideways ? step : 0);
            }
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    private void commitAndMove(int rows, int columns) {
        if (commit()) {
            grid.select(CellRange.of(cell.row() + rows, cell.column() + columns));
        }
    }

    private boolean commit() {
        Text text = field;
        if (text == null || text.isDisposed()) {
            return true;
        }
        cells.session().setTyping(null);
        // A reload may have put another element in this row.
        if (element != cells.element(cell.row()) || enter(cell, text.getText())) {
            close();
            return true;
        }
        text.setBackground(Palette.ERROR_TINT);
        return false;
    }

    private void close() {
        Text text = field;
        if (text != null && !text.isDisposed()) {
            field = null;
            cells.session().setTyping(null);
            if (text.isFocusControl()) {
                grid.forceFocus();
            }
            text.dispose();
            grid.redraw();
        }
    }
}
