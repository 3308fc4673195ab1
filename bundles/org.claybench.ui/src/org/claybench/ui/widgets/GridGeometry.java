package org.claybench.ui.widgets;

import java.util.stream.IntStream;
import org.claybench.model.io.Unread;
import org.claybench.tables.Quantity;
import org.claybench.ui.session.UnitPreference;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Where a grid's cells lie, in pixels. The row numbers and the first column stay put when the others scroll. */
final class GridGeometry {
    static final int PADDING = 6;
    static final int ARROW = 14;
    private static final int MEASURED_ROWS = 40;
    // Widths of a text column, in digits.
    private static final int WIDEST_TEXT = 34;
    private static final int SCROLLING_TEXT = 19;
    private static final int NARROWEST_TEXT = 12;

    private int[] edges = {0};
    private int rowHeight;
    private int headerHeight;
    private int firstRow;
    private int scrolled;

    /** Sizes the columns to their content. They share spare room, and text columns give way when there is too little. */
    void measure(GC gc, Cells cells, int room) {
        Pen pen = new Pen(gc);
        int count = cells.columns().size();
        int digit = pen.width("0");
        rowHeight = pen.lineHeight() + 7;
        boolean units =
                IntStream.range(0, count).anyMatch(column -> !cells.unit(column).isEmpty());
        headerHeight = rowHeight + (units ? pen.lineHeight() - 1 : 2);
        int gutter = digit * Math.max(2, String.valueOf(cells.rows().size()).length()) + 2 * PADDING;
        int[] widths = IntStream.range(0, count)
                .map(column -> width(pen, cells, column, digit))
                .toArray();
        int[] wanted = widths.clone();
        int limit = WIDEST_TEXT * digit;
        // If even narrow text columns leave the table too wide, it scrolls, and they may as well be readable.
        while (IntStream.of(widths).sum() >= room - gutter && limit > 0) {
            limit = limit > NARROWEST_TEXT * digit ? limit - 2 : 0;
            for (int column = 0; column < count; column++) {
                if (isText(cells.column(column))) {
                    widths[column] = Math.min(wanted[column], limit > 0 ? limit : SCROLLING_TEXT * digit);
                }
            }
        }
        int spare = Math.max(0, room - gutter - IntStream.of(widths).sum() - 1);
        edges = new int[count + 1];
        edges[0] = gutter;
        for (int column = 0; column < count; column++) {
            edges[column + 1] = edges[column] + widths[column] + Math.min((spare + column) / count, 12 * digit);
        }
    }

    private static boolean isText(Property property) {
        return property.kind() != Property.Kind.NUMBER && property.kind() != Property.Kind.FLAG;
    }

    private static int width(Pen pen, Cells cells, int column, int digit) {
        Property property = cells.column(column);
        int content = 4 * digit;
        int size = cells.rows().size();
        for (int row = 0; row < size; row += 1 + size / MEASURED_ROWS) {
            String text = cells.text(row, column);
            content = Math.max(
                    content,
                    pen.width(Unread.shorten(text.isEmpty() ? cells.placeholder(row, column) : text, WIDEST_TEXT)));
        }
        int heading = Math.max(
                pen.width(property.label()),
                pen.width(cells.unit(column)) + (hasUnitChoice(cells, column) ? ARROW : 0));
        return Math.max(heading, content + (property.kind() == Property.Kind.CHOICE ? ARROW : 0)) + 2 * PADDING;
    }

    static boolean hasUnitChoice(Cells cells, int column) {
        Quantity quantity = cells.column(column).quantity(cells.element(0));
        return quantity != null && UnitPreference.CHOOSABLE.contains(quantity);
    }

    void scrollTo(int row, int pixels) {
        firstRow = row;
        scrolled = pixels;
    }

    int firstRow() {
        return firstRow;
    }

    int scrolled() {
        return scrolled;
    }

    int rowHeight() {
        return rowHeight;
    }

    int headerHeight() {
        return headerHeight;
    }

    int gutter() {
        return edges[0];
    }

    /** The right edge of the part that does not scroll. */
    int frozen() {
        return edges[Math.min(1, edges.length - 1)];
    }

    int totalWidth() {
        return edges[edges.length - 1];
    }

    int wholeRows(int height) {
        return Math.max(1, (height - headerHeight) / rowHeight);
    }

    Rectangle cell(int row, int column) {
        return new Rectangle(
                edges[column] - (column == 0 ? 0 : scrolled),
                headerHeight + (row - firstRow) * rowHeight,
                edges[column + 1] - edges[column],
                rowHeight);
    }

    int rowAt(int y) {
        return firstRow + Math.floorDiv(y - headerHeight, rowHeight);
    }

    /** The nearest column. */
    int columnAt(int x) {
        int column = 0;
        while (x >= frozen() && column < edges.length - 2 && x + scrolled >= edges[column + 1]) {
            column++;
        }
        return column;
    }
}
