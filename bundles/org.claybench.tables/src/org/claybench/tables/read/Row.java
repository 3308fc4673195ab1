package org.claybench.tables.read;

import java.util.List;

/** A row of a file that is not empty: its line number, from 1, and its trimmed cells without the empty last ones. */
public record Row(int line, List<String> cells) {
    public Row {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        cells = List.copyOf(cells.subList(0, size));
    }

    /** The cell in a column, counted from 0; empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The first cell that is not empty. */
    public String first() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** Takes spaces off both ends, the non-breaking and the invisible too. */
    static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? "" : text.subSequence(start, end).toString();
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
