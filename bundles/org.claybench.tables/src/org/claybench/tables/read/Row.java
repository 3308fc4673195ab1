package org.claybench.tables.read;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a file that is not empty: its line number, from 1, and its trimmed cells without the empty last ones. */
public record Row(int line, List<String> cells) {
    private static final Pattern ODD = Pattern.compile("[^ -~]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\p{Cc}&&[^\\n\\t]]");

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

    /** Takes all kinds of space off both ends, and spells names that look alike in one way. */
    static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = start == end ? "" : text.subSequence(start, end).toString();
        return ODD.matcher(trimmed).find()
                ? SPACES.matcher(Normalizer.normalize(trimmed, Normalizer.Form.NFC))
                        .replaceAll(" ")
                : trimmed;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
