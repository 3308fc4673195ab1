package org.claybench.model.io;

import java.util.List;
import org.claybench.model.ClaybenchPackage;
import org.claybench.model.Project;
import org.claybench.model.fields.Field;
import org.claybench.model.fields.Fields;
import org.claybench.model.fields.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Writes a project as a careful person would: one element a line, in a fixed order, with only the values given. */
final class ProjectWriter {
    private static final String INDENT = "  ";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private int nodeCount;

    ProjectWriter(Project project) {
        element(project, "clay:Project", "");
    }

    String text() {
        return xml.toString();
    }

    /** The number of elements and comments written. */
    int nodeCount() {
        return nodeCount;
    }

    private void element(EObject element, String tag, String indent) {
        Comments comments = Origin.of(element).comments();
        List<Unread> unread = Unread.of(element);
        nodeCount++;
        comments(comments.before(), indent, "\n");
        xml.append(indent).append('<').append(tag);
        attributes(element, unread);
        int tagEnd = xml.length();
        xml.append(">\n");
        content(element, unread, indent + INDENT);
        comments(comments.inside(), indent + INDENT, "\n");
        if (xml.length() == tagEnd + 2) {
            xml.setLength(tagEnd);
            xml.append("/>");
        } else {
            xml.append(indent).append("</").append(tag).append('>');
        }
        comments(comments.after(), element instanceof Project ? "\n" : " ", "");
        xml.append('\n');
    }

    private void attributes(EObject element, List<Unread> unread) {
        if (element instanceof Project) {
            attribute("xmlns:clay", ClaybenchPackage.eNS_URI);
        }
        for (XmlNode.Attribute kept : Origin.of(element).attributes()) {
            if (Origin.isXmlOnly(kept.name())
                    && !kept.name().equals("xmlns")
                    && !kept.name().equals("xmlns:clay")) {
                attribute(kept.name(), kept.value());
            }
        }
        for (Field field : Fields.of(element.eClass())) {
            EStructuralFeature feature = field.feature();
            if (element.eIsSet(feature)) {
                Values.text(element, feature).ifPresent(text -> attribute(feature.getName(), text));
            } else if (!unread.isEmpty()) {
                Unread.of(element, feature).ifPresent(item -> attribute(item.name(), item.text()));
            }
        }
        for (Unread item : unread) {
            if (item.kind() == Unread.Kind.UNKNOWN_ATTRIBUTE) {
                attribute(item.name(), item.text());
            }
        }
    }

    private void content(EObject element, List<Unread> unread, String indent) {
        for (EObject child : element.eContents()) {
            element(child, child.eContainingFeature().getName(), indent);
        }
        for (Unread item : unread) {
            if (item.kind() == Unread.Kind.TEXT) {
                xml.append(indent);
                escape(item.text());
                xml.append('\n');
            } else if (!item.isAttribute()) {
                nodeCount++;
                xml.append(indent).append(item.text()).append('\n');
            }
        }
    }

    private void comments(List<String> comments, String before, String after) {
        nodeCount += comments.size();
        comments.forEach(comment -> xml.append(before + "<!--" + comment + "-->" + after));
    }

    private void attribute(String name, String value) {
        xml.append(' ').append(name).append("=\"");
        escape(value);
        xml.append('"');
    }

    private void escape(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\n', '\r', '\t' -> xml.append("&#").append(c).append(';');
                default -> xml.appendCodePoint(isAllowedInXml(c) ? c : 0xFFFD);
            }
        });
    }

    private static boolean isAllowedInXml(int c) {
        return c >= 0x20 && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
    }
}
