package org.claybench.ui.results.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.claybench.charts.Pen;
import org.claybench.charts.Style;
import org.claybench.charts.VectorCanvas;
import org.claybench.tables.Cell;
import org.claybench.tables.Table;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Paints the part of a table that is in view. The first column stays in place while the others scroll.
 *
 * @param marks one for each row, or none
 * @param edges of the columns, before scrolling
 * @param shift how far the columns are scrolled (pixels)
 * @param firstRow the row at the top
 */
record TablePainter(Table table, TableGeometry geometry, List<RowMark> marks, int[] edges, int shift, int firstRow) {
    private static final int INK = 0x1F2933;
    private static final int MUTED = 0x66707A;
    private static final int FAINT = 0xB4BAC1;
    private static final int RULE = 0xE1E5E9;
    private static final int PAPER = 0xFFFFFF;
    private static final int PANEL = 0xF4F6F8;
    private static final int SELECTED = 0xE0EEF8;
    private static final int ACCENT = 0x0067A5;

    /** The left edge of a column on the screen. */
    int left(int column) {
        return column == 0 ? 0 : edges[column] - shift;
    }

    /** The column at a horizontal pixel. */
    OptionalInt columnAt(int x) {
        return IntStream.range(0, edges.length - 1)
                .filter(i -> x >= left(i) && x < left(i) + width(i))
                .findFirst();
    }

    /** The row at a vertical pixel; −1 in the header. It may lie past the last row. */
    int rowAt(int y) {
        return y < geometry.headerHeight() ? -1 : firstRow + (y - geometry.headerHeight()) / TableGeometry.ROW;
    }

    String text(int row, int column) {
        return table.columns().get(column).display(table.rows().get(row).get(column));
    }

    double room(int column) {
        return width(column) - 2 * TableGeometry.PADDING - geometry.indent(column);
    }

    private int width(int column) {
        return edges[column + 1] - edges[column];
    }

    void paint(VectorCanvas canvas, Rectangle area, IntPredicate selected, boolean stale) {
        Pen.box(canvas, 0, 0, area.width, area.height, PAPER, 1);
        int header = geometry.headerHeight();
        int end = Math.min(table.rows().size(), rowAt(area.height) + 1);
        // From the right, so that the first column covers those that have scrolled under it.
        for (int column = edges.length - 2; column >= 0; column--) {
            int left = left(column);
            int right = left + width(column);
            if (left < area.width && right > 0) {
                Pen.box(canvas, left, 0, right, header, PANEL, 1);
                Pen.box(canvas, left, header - 1, right, header, FAINT, 1);
                heading(canvas, column);
                int top = header;
                for (int row = firstRow; row < end; row++) {
                    Pen.box(
                            canvas,
                            left,
                            top,
                            right,
                            top + TableGeometry.ROW,
                            selected.test(row) ? SELECTED : PAPER,
                            1);
                    Pen.box(canvas, left, top + TableGeometry.ROW - 1, right, top + TableGeometry.ROW, RULE, 1);
                    cell(canvas, row, column, top + TableGeometry.ROW / 2, stale);
                    top += TableGeometry.ROW;
                }
                Pen.box(canvas, right - 1, 0, right, top, RULE, 1);
            }
        }
    }

    private void heading(VectorCanvas canvas, int column) {
        List<String> lines = geometry.heading(column);
        boolean unit = !table.columns().get(column).unit().isEmpty();
        for (int i = 0; i < lines.size(); i++) {
            int baseline = geometry.headerHeight() - 7 - (lines.size() - 1 - i) * TableGeometry.HEADING_LINE;
            write(canvas, lines.get(i), column, baseline, unit && i == lines.size() - 1 ? MUTED : INK, false);
        }
    }

    private void cell(VectorCanvas canvas, int row, int column, int middle, boolean stale) {
        Optional<RowMark> mark = marks.isEmpty() ? Optional.empty() : Optional.of(marks.get(row));
        boolean remark = geometry.isNumeric(column) && table.rows().get(row).get(column) instanceof Cell.Text;
        int colour = remark || mark.filter(one -> !one.ticked()).isPresent() ? MUTED : INK;
        write(
                canvas,
                text(row, column),
                column,
                middle + 4,
                stale ? FAINT : colour,
                column == 0 && mark.filter(RowMark::bold).isPresent());
        mark.filter(any -> column == 0).ifPresent(one -> mark(canvas, one, middle));
    }

    private static void mark(VectorCanvas canvas, RowMark mark, int middle) {
        Pen.box(canvas, 6, middle - 7, 19, middle + 6, mark.ticked() ? ACCENT : MUTED, 1);
        if (mark.ticked()) {
            Style line = mark.line();
            canvas.polyline(
                    new double[] {9, 11.5, 16},
                    new double[] {middle - 0.5, middle + 2.5, middle - 3.5},
                    PAPER,
                    1.8,
                    new double[0]);
            canvas.polyline(
                    new double[] {TableGeometry.TICK_BOX + 2, TableGeometry.MARK + 1},
                    new double[] {middle, middle},
                    line.rgb(),
                    line.width(),
                    line.dash().lengths(line.width()));
        } else {
            Pen.box(canvas, 7, middle - 6, 18, middle + 5, PAPER, 1);
        }
    }

    private void write(VectorCanvas canvas, String text, int column, int baseline, int colour, boolean bold) {
        if (!text.isEmpty()) {
            double boldness = bold ? Pen.width(canvas, text) / canvas.textWidth(text, Pen.TEXT, true) : 1;
            String shown = Pen.fit(canvas, text, room(column) * boldness + 0.5);
            double start = left(column) + TableGeometry.PADDING + geometry.indent(column);
            canvas.text(
                    shown,
                    geometry.isNumeric(column) ? start + room(column) - Pen.width(canvas, shown) - 1 : start,
                    baseline,
                    Pen.TEXT,
                    colour,
                    bold,
                    false);
        }
    }
}
