package org.claybench.ui.widgets;

import java.util.List;
import org.claybench.tables.InputException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * The cells of an {@link ElementTable}, drawn as a spreadsheet. Only those in view are ever read. The workbench's Cut,
 * Copy, Paste and Select All find the methods of those names.
 */
public final class Grid extends Canvas {
    private static final int SCROLL_BAR = 15;

    private final Cells cells;
    private final GridGeometry geometry = new GridGeometry();
    private final GridEditor editor;
    private final Runnable rowChanged;
    private CellRange selection = CellRange.of(0, 0);
    private int preferredRows = 5;
    private boolean measured;
    /** The column where a run of tabs began, or −1. */
    private int tabbedFrom = -1;

    Grid(Composite parent, Cells cells, Runnable rowChanged) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL);
        this.cells = cells;
        this.rowChanged = rowChanged;
        editor = new GridEditor(this, cells);
        // A scroll bar that hides itself would hide that there are more columns.
        setScrollbarsMode(SWT.NONE);
        setBackground(Palette.PAPER);
        setFont(Ui.font(-1, SWT.NORMAL));
        addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            new GridPainter(new Pen(event.gc), cells, geometry(), selection, hasFocus()).paint(getClientArea());
        });
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.FocusIn, event -> {
            redraw();
            explain();
        });
        addListener(SWT.FocusOut, event -> redraw());
        for (ScrollBar bar : List.of(getVerticalBar(), getHorizontalBar())) {
            bar.setVisible(false);
            bar.addListener(SWT.Selection, event -> {
                editor.leave();
                scrollTo(getVerticalBar().getSelection(), getHorizontalBar().getSelection());
            });
        }
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = cells.column(selection.column()).label() + ", row "
                                + (selection.row() + 1) + ": " + cells.text(selection.row(), selection.column())));
        new GridInput(this, cells, editor).listen();
    }

    public void copy() {
        copy(false);
    }

    public void cut() {
        copy();
        attempt(() -> cells.clear(selection));
    }

    public void paste() {
        Clipboard clipboard = new Clipboard(getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text) {
            paste(text);
        }
    }

    public void selectAll() {
        select(new CellRange(
                0, 0, Math.max(0, cells.rows().size() - 1), cells.columns().size() - 1));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int height = geometry().headerHeight() + preferredRows * geometry.rowHeight() + 1;
        if (getHorizontalBar().getVisible()) {
            height += Math.max(SCROLL_BAR, getHorizontalBar().getSize().y);
        }
        return new Point(widthHint == SWT.DEFAULT ? 200 : widthHint, heightHint == SWT.DEFAULT ? height : heightHint);
    }

    void copy(boolean withHeadings) {
        String text = cells.copy(selection, withHeadings);
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    void paste(String text) {
        if (cells.rows().owner() != null) {
            attempt(() -> new Paste(cells, selection).run(text).ifPresent(summary -> HelpLine.tell(this, summary)));
        }
    }

    /** Runs a change, and says so if its input is refused. */
    boolean attempt(Runnable change) {
        try {
            HelpLine.release(this);
            change.run();
            return true;
        } catch (InputException refused) {
            HelpLine.refuse(this, refused.getMessage());
            return false;
        }
    }

    void setPreferredRows(int rows) {
        if (rows != preferredRows) {
            preferredRows = rows;
            Ui.relayout(this);
        }
    }

    CellRange selection() {
        return selection;
    }

    /** Selects cells and scrolls the cursor into view. */
    void select(CellRange range) {
        int before = selection.row();
        tabbedFrom = -1;
        selection = range.within(cells.rows().size(), cells.columns().size() - 1);
        showCursor();
        if (selection.row() != before) {
            rowChanged.run();
        }
        explain();
    }

    /** Moves to the next or the previous cell, row by row. False at either end of the table. */
    boolean nextCell(int step) {
        int columns = cells.columns().size();
        int index = selection.row() * columns + selection.column() + step;
        if (index < 0 || index >= (cells.rows().size() + 1) * columns) {
            return false;
        }
        int from = tabbedFrom < 0 ? selection.column() : tabbedFrom;
        select(CellRange.of(index / columns, index % columns));
        tabbedFrom = from;
        return true;
    }

    /** Moves down or up; after a run of tabs, back to the column where it began. */
    void nextRow(int step) {
        select(CellRange.of(selection.row() + step, tabbedFrom < 0 ? selection.column() : tabbedFrom));
    }

    /** Follows a change of the model, the columns or the size. */
    void refresh() {
        measured = false;
        selection = selection.within(cells.rows().size(), cells.columns().size() - 1);
        redraw();
        explain();
    }

    GridEditor editor() {
        return editor;
    }

    /** Columns are measured only when they are needed, so that a table on a hidden page costs nothing. */
    GridGeometry geometry() {
        if (!measured) {
            measured = true;
            GC gc = new GC(this);
            gc.setFont(getFont());
            geometry.measure(gc, cells, getClientArea().width);
            gc.dispose();
            scrollTo(geometry.firstRow(), geometry.scrolled());
        }
        return geometry;
    }

    private boolean hasFocus() {
        return isFocusControl() || editor.isOpen();
    }

    private void explain() {
        if (hasFocus()) {
            HelpLine.explain(
                    this,
                    cells.column(selection.column()).explanation(cells.element(selection.row())),
                    cells.findings(selection.row(), selection.column()));
        }
    }

    void showCursor() {
        Rectangle area = getClientArea();
        if (area.isEmpty()) {
            return;
        }
        Rectangle cell = geometry().cell(selection.row(), selection.column());
        int first = Math.min(
                selection.row(), Math.max(geometry.firstRow(), selection.row() - geometry.wholeRows(area.height) + 1));
        int shift = selection.column() == 0
                ? -geometry.scrolled()
                : Math.min(cell.x - geometry.frozen(), Math.max(0, cell.x + cell.width - area.width));
        scrollTo(first, geometry.scrolled() + shift);
    }

    private void scrollTo(int row, int pixels) {
        Rectangle area = getClientArea();
        int rows = cells.rows().size() + 1;
        int page = geometry.wholeRows(area.height);
        geometry.scrollTo(
                Math.max(0, Math.min(row, rows - page)),
                Math.max(0, Math.min(pixels, geometry.totalWidth() - area.width)));
        getVerticalBar().setValues(geometry.firstRow(), 0, rows, Math.min(page, rows), 1, page);
        getHorizontalBar()
                .setValues(
                        geometry.scrolled(),
                        0,
                        geometry.totalWidth(),
                        Math.max(1, Math.min(area.width, geometry.totalWidth())),
                        30,
                        Math.max(1, area.width / 2));
        // GTK complains of a scroll bar that has no room.
        boolean roomy = Math.min(getSize().x, getSize().y) > 2 * geometry.rowHeight();
        getVerticalBar().setVisible(roomy && rows > page);
        if (getHorizontalBar().getVisible() != (roomy && geometry.totalWidth() > area.width)) {
            getHorizontalBar().setVisible(!getHorizontalBar().getVisible());
            Ui.relayout(this);
        }
        redraw();
    }
}
