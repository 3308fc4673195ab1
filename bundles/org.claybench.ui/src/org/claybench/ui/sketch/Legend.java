package org.claybench.ui.sketch;

import java.util.ArrayList;
import java.util.List;
import org.claybench.model.io.Unread;
import org.claybench.ui.widgets.Palette;
import org.claybench.ui.widgets.Pen;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;

/** The key to a sketch's lines, in as many rows as its width needs. */
final class Legend {
    private static final int SAMPLE = 18;
    private static final int MOST = 8;

    /** A line's name and look. */
    record Entry(String name, Color colour, int width, int... dashes) {
        Pen use(Pen pen) {
            return pen.stroke(colour, width, dashes);
        }
    }

    private Legend() {}

    /** Draws the key at the bottom of an area, and returns the height that it takes. */
    static int draw(Pen pen, List<Entry> all, Rectangle area) {
        List<List<Entry>> rows = new ArrayList<>();
        int used = area.width;
        for (Entry entry : all.subList(0, Math.min(MOST, all.size()))) {
            if (used + width(pen, entry) > area.width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            used += width(pen, entry);
        }
        int height = rows.size() * (pen.lineHeight() + 1) + 6;
        double y = area.y + area.height - height + 3 + pen.lineHeight() / 2.0;
        for (List<Entry> row : rows) {
            double x = area.x
                    + 6
                    + (area.width
                                    - row.stream()
                                            .mapToInt(entry -> width(pen, entry))
                                            .sum())
                            / 2.0;
            for (Entry entry : row) {
                entry.use(pen).line(x, y, x + SAMPLE, y);
                pen.ink(Palette.INK).text(name(entry), x + SAMPLE + 4, y, 0, 0.5);
                x += width(pen, entry);
            }
            y += pen.lineHeight() + 1;
        }
        return height;
    }

    private static String name(Entry entry) {
        return Unread.shorten(entry.name(), 28);
    }

    private static int width(Pen pen, Entry entry) {
        return SAMPLE + pen.width(name(entry)) + 16;
    }
}
