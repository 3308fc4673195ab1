package org.claybench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.claybench.tables.DelimitedText;

/** Splits the clipboard text of a spreadsheet cell for cell. Unlike a file's, its empty cells and rows keep their places. */
final class TabbedText {
    private TabbedText() {}

    static List<List<String>> split(String clipboard) {
        String text = clipboard.replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        int at = 0;
        while (at < text.length() || !line.isEmpty()) {
            int quoted = quotedEnd(text, at);
            int end = Math.max(at, quoted);
            while (end < text.length() && !isBreak(text.charAt(end))) {
                end++;
            }
            String cell =
                    quoted == end ? text.substring(at + 1, end - 1).replace("\"\"", "\"") : text.substring(at, end);
            line.add(DelimitedText.unguard(cell.replace('\u00a0', ' ').strip()));
            if (end == text.length() || text.charAt(end) == '\n') {
                lines.add(line);
                line = new ArrayList<>();
            }
            at = Math.min(end + 1, text.length());
        }
        while (lines.size() > 1 && lines.get(lines.size() - 1).stream().allMatch(String::isEmpty)) {
            lines.remove(lines.size() - 1);
        }
        return lines;
    }

    /** The index after the closing quotation mark of a cell that is quoted as a whole, or −1. */
    private static int quotedEnd(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int close = text.indexOf('"', start + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        return close >= 0 && (close + 1 == text.length() || isBreak(text.charAt(close + 1))) ? close + 1 : -1;
    }

    private static boolean isBreak(char character) {
        return character == '\t' || character == '\n';
    }
}
