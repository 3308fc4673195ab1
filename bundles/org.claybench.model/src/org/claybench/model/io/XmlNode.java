package org.claybench.model.io;

import java.util.ArrayList;
import java.util.List;

/** An XML element as it stands in the file, before it is given a meaning. Migrations work on these. */
final class XmlNode {
    /** An attribute and the line that it is on. */
    record Attribute(String name, String value, int line) {}

    final String name;
    final int line;
    /** Offset in the file's text of its first character. */
    final int start;
    /** Offset in the file's text just past its last character. */
    int end;

    final List<Attribute> attributes = new ArrayList<>(0);
    final List<XmlNode> children = new ArrayList<>(0);
    Comments comments = Comments.NONE;
    /** Text between its tags, which the format has no use for. */
    String text = "";

    XmlNode(String name, int line, int start) {
        this.name = name;
        this.line = line;
        this.start = start;
    }

    /** The name's namespace prefix with its colon, or nothing. */
    String prefix() {
        return name.substring(0, name.indexOf(':') + 1);
    }
}
