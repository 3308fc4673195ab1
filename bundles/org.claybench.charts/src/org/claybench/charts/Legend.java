package org.claybench.charts;

import java.util.List;

/** The key of a chart, in columns under it. */
final class Legend {
    private static final double ROW = 17;
    private static final double SAMPLE = 28;
    private static final double GAP = 6;
    private static final double GUTTER = 14;

    private final List<Series> entries;
    private final int columns;
    private final int rows;
    private final double columnWidth;

    /** Takes as few columns as fit the height, so that names are cut short only when they must be. */
    Legend(List<Series> entries, VectorCanvas canvas, double width, double mostHeight) {
        this.entries = entries;
        double widest = SAMPLE
                + GAP
                + GUTTER
                + entries.stream()
                        .mapToDouble(series -> Pen.width(canvas, series.name()))
                        .max()
                        .orElse(0);
        int mostRows = Math.max(1, (int) (mostHeight / ROW));
        int needed = Math.min(ceiling(entries.size(), mostRows), (int) (width / 170));
        int fitting = Math.max(1, Math.max((int) ((width + GUTTER) / widest), needed));
        rows = Math.min(mostRows, ceiling(entries.size(), fitting));
        columns = Math.max(1, Math.min(fitting, ceiling(entries.size(), Math.max(rows, 1))));
        columnWidth = Math.min(widest, (width + GUTTER) / columns);
    }

    private static int ceiling(int count, int each) {
        return (count + each - 1) / each;
    }

    double height() {
        return rows * ROW;
    }

    double width() {
        return columns * columnWidth - GUTTER;
    }

    void draw(VectorCanvas canvas, double left, double top) {
        int places = rows * columns;
        for (int i = 0; i < Math.min(places, entries.size()); i++) {
            int column = i / rows;
            double x = left + column * columnWidth;
            double y = top + (i % rows + 0.5) * ROW;
            String name = entries.get(i).name();
            if (i == places - 1 && entries.size() > places) {
                name = "and " + (entries.size() - i) + " more";
            } else {
                Pen.sample(canvas, entries.get(i), x, y, SAMPLE);
            }
            Pen.text(canvas, Pen.fit(canvas, name, columnWidth - SAMPLE - GAP - GUTTER + 0.5), x + SAMPLE + GAP, y, 0);
        }
    }
}
