package org.claybench.ui.results.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.claybench.charts.Pen;
import org.claybench.charts.VectorCanvas;
import org.claybench.tables.Column;
import org.claybench.tables.Table;

/** The sizes of a table's columns and headings, in pixels. Headings wrap, so that columns are as narrow as their numbers. */
final class TableGeometry {
    static final int ROW = 21;
    static final int HEADING_LINE = 15;
    static final int PADDING = 5;
    static final int TICK_BOX = 22;

    /** Room for a tick box and a sample of a line. */
    static final int MARK = TICK_BOX + 26;

    private static final int MEASURED_ROWS = 200;
    private static final int NARROWEST_TEXT = 120;
    private static final int WIDEST_HEADING = 130;

    private final int[] natural;
    private final int[] least;
    private final boolean[] numeric;
    private final List<List<String>> headings = new ArrayList<>();
    private final int indent;

    TableGeometry(Table table, boolean marked, VectorCanvas canvas) {
        int count = table.columns().size();
        natural = new int[count];
        least = new int[count];
        numeric = new boolean[count];
        indent = marked ? MARK : 0;
        for (int i = 0; i < count; i++) {
            Column column = table.columns().get(i);
            numeric[i] = table.isNumeric(i);
            double cells = widestCell(table, i, marked && i == 0, canvas);
            List<String> lines = new ArrayList<>(wrap(column.heading(), cells, canvas));
            if (!column.unit().isEmpty()) {
                lines.add(column.unit());
            }
            headings.add(lines);
            double heading = Math.min(
                    WIDEST_HEADING,
                    lines.stream()
                            .mapToDouble(line -> Pen.width(canvas, line))
                            .max()
                            .orElse(0));
            int around = 2 * PADDING + (i == 0 ? indent : 0);
            natural[i] = (int) Math.ceil(Math.max(cells, heading)) + around;
            least[i] = numeric[i] ? natural[i] : Math.min(natural[i], (int) Math.max(heading, NARROWEST_TEXT) + around);
        }
    }

    private static double widestCell(Table table, int column, boolean bold, VectorCanvas canvas) {
        int rows = table.rows().size();
        int samples = Math.min(rows, MEASURED_ROWS);
        return IntStream.range(0, samples)
                .mapToObj(i -> table.columns()
                        .get(column)
                        .display(table.rows()
                                .get(i * (rows - 1) / Math.max(1, samples - 1))
                                .get(column)))
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(4)
                .mapToDouble(text -> canvas.textWidth(text, Pen.TEXT, bold))
                .max()
                .orElse(0);
    }

    /** One line if it fits over the cells; else the two that are most even. */
    private static List<String> wrap(String heading, double room, VectorCanvas canvas) {
        if (Pen.width(canvas, heading) <= Math.max(room, 40)) {
            return List.of(heading);
        }
        return IntStream.range(0, heading.length())
                .filter(i -> heading.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.max(i, heading.length() - i - 1)))
                .map(i -> List.of(heading.substring(0, i), heading.substring(i + 1)))
                .orElse(List.of(heading));
    }

    /** The edges of the columns in a view of some width. Columns of text shrink to fit it, and all share what is spare. */
    int[] edges(int width) {
        int wanted = IntStream.of(natural).sum();
        int slack = wanted - IntStream.of(least).sum();
        // If it must scroll anyway, text is cut only where it would fill the view.
        boolean scrolls = wanted - slack > width;
        double squeeze = slack == 0 ? 0 : Math.max(0, Math.min(1, (double) (wanted - width) / slack));
        int spare = Math.max(0, Math.min(24, (width - wanted) / Math.max(1, natural.length)));
        int[] edges = new int[natural.length + 1];
        for (int i = 0; i < natural.length; i++) {
            int cut = scrolls
                    ? Math.max(0, natural[i] - Math.max(least[i], width / 3))
                    : (int) Math.ceil(squeeze * (natural[i] - least[i]));
            edges[i + 1] = edges[i] + natural[i] + spare - cut;
        }
        return edges;
    }

    /** A column's heading and unit, line by line. */
    List<String> heading(int column) {
        return headings.get(column);
    }

    boolean isNumeric(int column) {
        return numeric[column];
    }

    int indent(int column) {
        return column == 0 ? indent : 0;
    }

    int headerHeight() {
        return headings.stream().mapToInt(List::size).max().orElse(0) * HEADING_LINE + 6;
    }
}
