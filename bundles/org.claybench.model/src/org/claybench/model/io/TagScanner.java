package org.claybench.model.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the XML parser through the text to say where each tag and attribute begins, which SAX does not. It sees only
 * tags that the parser has already found well formed.
 */
final class TagScanner {
    /** A tag's place: offsets of its {@code <} and past its {@code >}, and the line of each attribute in order. */
    record Tag(int start, int end, int line, List<Integer> attributeLines, boolean selfClosing) {}

    private final String text;
    private int position;
    private int line = 1;

    TagScanner(String text) {
        this.text = text;
    }

    /** The next start or end tag. */
    Tag next() {
        moveTo(text.indexOf('<', position));
        while (skip("<!--", "-->") || skip("<![CDATA[", "]]>") || skip("<?", "?>")) {
            moveTo(text.indexOf('<', position));
        }
        int start = position;
        int startLine = line;
        List<Integer> attributeLines = new ArrayList<>();
        while (text.charAt(position) != '>') {
            char c = text.charAt(position);
            if (c == '"' || c == '\'') {
                attributeLines.add(line);
                moveTo(text.indexOf(c, position + 1));
            }
            moveTo(position + 1);
        }
        position++;
        return new Tag(start, position, startLine, attributeLines, text.charAt(position - 2) == '/');
    }

    /** Whether a comment follows the last tag on the same line. */
    boolean commentFollows() {
        int next = position;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return text.startsWith("<!--", next);
    }

    private boolean skip(String opening, String closing) {
        if (!text.startsWith(opening, position)) {
            return false;
        }
        moveTo(text.indexOf(closing, position + opening.length()) + closing.length());
        return true;
    }

    private void moveTo(int target) {
        while (position < target) {
            if (text.charAt(position++) == '\n') {
                line++;
            }
        }
    }
}
