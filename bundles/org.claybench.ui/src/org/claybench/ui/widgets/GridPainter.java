package org.claybench.ui.widgets;

import java.util.List;
import org.claybench.model.check.Finding;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;

/** Paints the cells of a grid that are in view. */
record GridPainter(Pen pen, Cells cells, GridGeometry geometry, CellRange selection, boolean focused) {
    private static final int PADDING = GridGeometry.PADDING;

    void paint(Rectangle area) {
        int size = cells.rows().size();
        int last = Math.min(cells.rows().owner() == null ? -1 : size, geometry.rowAt(area.height));
        pen.fillBox(Palette.PANEL, 0, 0, area.width, geometry.headerHeight());
        // Backwards, so that the first column covers those that have scrolled under it.
        for (int column = cells.columns().size() - 1; column >= 0; column--) {
            Rectangle top = geometry.cell(0, column);
            if (top.x < area.width && top.x + top.width > 0) {
                heading(column, top);
                for (int row = geometry.firstRow(); row <= last; row++) {
                    cell(row, column);
                }
            }
        }
        pen.fillBox(Palette.PANEL, 0, 0, geometry.gutter(), geometry.headerHeight());
        for (int row = geometry.firstRow(); row <= last; row++) {
            number(row, row < size ? String.valueOf(row + 1) : "+");
        }
        pen.ink(Palette.FAINT).line(0, geometry.headerHeight() - 1, area.width, geometry.headerHeight() - 1);
        pen.ink(Palette.RULE).box(0, 0, area.width - 1, area.height - 1);
    }

    private void heading(int column, Rectangle cell) {
        int right = cell.x + cell.width;
        pen.fillBox(Palette.PANEL, cell.x, 0, right, geometry.headerHeight());
        pen.ink(Palette.RULE).line(right - 1, 0, right - 1, geometry.headerHeight());
        boolean number = cells.column(column).kind() == Property.Kind.NUMBER;
        int x = number ? right - PADDING : cell.x + PADDING;
        pen.ink(Palette.INK).text(pen.fit(cells.column(column).label(), cell.width - PADDING), x, 4, number ? 1 : 0, 0);
        boolean choice = GridGeometry.hasUnitChoice(cells, column);
        pen.ink(choice ? Palette.ACCENT : Palette.MUTED)
                .text(cells.unit(column), x - (choice ? 11 : 0), 4 + pen.lineHeight(), number ? 1 : 0, 0);
        if (choice) {
            arrow(x - 4, 5 + 1.5 * pen.lineHeight(), Palette.ACCENT);
        }
    }

    private void cell(int row, int column) {
        Rectangle cell = geometry.cell(row, column);
        int right = cell.x + cell.width - 1;
        int bottom = cell.y + cell.height - 1;
        List<Finding> findings = cells.findings(row, column);
        boolean cursor = row == selection.row() && column == selection.column();
        Color paper = cells.isEditable(row, column) ? Palette.PAPER : Palette.PANEL;
        if (focused
                ? selection.contains(row, column)
                : row == selection.row() && row < cells.rows().size()) {
            paper = Palette.SELECTED;
        }
        pen.fillBox(findings.isEmpty() ? paper : Palette.tint(findings.get(0)), cell.x, cell.y, right, bottom);
        pen.ink(Palette.RULE).line(cell.x, bottom, right, bottom);
        pen.line(right, cell.y, right, bottom);
        if (row < cells.rows().size()) {
            content(row, column, cell);
        }
        if (!findings.isEmpty()) {
            pen.fill(Palette.of(findings.get(0)), right - 7, cell.y, right, cell.y, right, cell.y + 7);
        }
        if (cursor && focused) {
            pen.stroke(Palette.ACCENT, 2).box(cell.x + 1, cell.y + 1, right, bottom);
        }
    }

    private void content(int row, int column, Rectangle cell) {
        Property.Kind kind = cells.column(column).kind();
        String text = cells.text(row, column);
        double middle = cell.y + cell.height / 2.0 - 0.5;
        if (kind == Property.Kind.FLAG && (text.isEmpty() || Property.YES.equals(text))) {
            tick(cell.x + cell.width / 2.0, middle, !text.isEmpty());
            return;
        }
        int room = cell.width - 2 * PADDING;
        if (kind == Property.Kind.CHOICE) {
            room -= GridGeometry.ARROW - 4;
            arrow(cell.x + cell.width - 10, middle, row == selection.row() ? Palette.MUTED : Palette.RULE);
        }
        Color ink = cells.isEditable(row, column) ? Palette.INK : Palette.MUTED;
        String shown = pen.fit(text.isEmpty() ? cells.placeholder(row, column) : text, room + 3);
        boolean number = kind == Property.Kind.NUMBER;
        pen.ink(text.isEmpty() && number ? Palette.FAINT : ink)
                .text(shown, number ? cell.x + cell.width - PADDING : cell.x + PADDING, middle, number ? 1 : 0, 0.5);
    }

    private void number(int row, String text) {
        Rectangle cell = geometry.cell(row, 0);
        int bottom = cell.y + cell.height - 1;
        List<Finding> findings = cells.rowFindings(row);
        Color paper = row >= selection.top() && row <= selection.bottom() && focused ? Palette.SELECTED : Palette.PANEL;
        pen.fillBox(findings.isEmpty() ? paper : Palette.tint(findings.get(0)), 0, cell.y, cell.x, bottom);
        pen.ink(Palette.RULE).line(0, bottom, cell.x, bottom);
        pen.line(cell.x - 1, cell.y, cell.x - 1, bottom);
        pen.ink(findings.isEmpty() ? Palette.MUTED : Palette.of(findings.get(0)))
                .text(text, cell.x / 2.0, cell.y + cell.height / 2.0 - 0.5, 0.5, 0.5);
    }

    private void arrow(double x, double y, Color colour) {
        pen.fill(colour, x - 4, y - 2, x + 4, y - 2, x, y + 3);
    }

    private void tick(double x, double y, boolean ticked) {
        pen.fillBox(ticked ? Palette.ACCENT : Palette.PAPER, x - 6, y - 6, x + 6, y + 6);
        pen.ink(ticked ? Palette.ACCENT : Palette.FAINT).box(x - 6, y - 6, x + 6, y + 6);
        if (ticked) {
            pen.stroke(Palette.PAPER, 2).polyline(x - 3, y + 1, x, y + 4, x + 4.5, y - 2);
        }
    }
}
