package org.claybench.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.claybench.model.io.ProjectFileException.Kind;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into {@link XmlNode}s, within limits that bound memory, and with no DTD, entity or inclusion. */
final class XmlTree extends DefaultHandler2 {
    /** The most elements and comments in a file. */
    static final int MAX_NODES = 300_000;

    static final int MAX_ATTRIBUTES = 1_000_000;
    static final int MAX_DEPTH = 32;

    /** An element whose end has not been reached. */
    private record Open(XmlNode node, boolean selfClosing, StringBuilder text) {}

    private final String file;
    private final TagScanner tags;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private final List<XmlNode> roots = new ArrayList<>(1);
    /** The element on whose line the next comment stands. */
    private @Nullable XmlNode annotated;

    private int nodes;
    private int attributeCount;
    private int line;

    private XmlTree(String text, String file) {
        this.file = file;
        this.tags = new TagScanner(text);
    }

    /** The root element. Comments below it become its {@code after} comments. */
    static XmlNode parse(String text, String file) throws ProjectFileException {
        XmlTree tree = new XmlTree(text, file);
        try {
            tree.reader().parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            throw damaged(file, e, (int) text.lines().count());
        } catch (SAXException | IOException e) {
            if (e.getCause() instanceof ProjectFileException refusal) {
                throw refusal;
            }
            throw new ProjectFileException(Kind.DAMAGED, file, tree.line, "the XML after this line is damaged.");
        }
        XmlNode root = tree.roots.get(0);
        root.comments = root.comments.withAfter(tree.comments);
        return root;
    }

    private XMLReader reader() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            reader.setContentHandler(this);
            reader.setErrorHandler(this);
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Java's own XML parser is not available", e);
        }
    }

    private static ProjectFileException damaged(String file, SAXParseException cause, int lastLine) {
        String reason = String.valueOf(cause.getMessage());
        String problem;
        if (reason.startsWith("DOCTYPE")) {
            problem = "a project may not have a DOCTYPE, or entities of its own. Remove the <!DOCTYPE …>.";
        } else if (reason.contains("start and end within") || reason.contains("Premature end")) {
            problem = "the file ends too early: it was cut short, or a closing tag is missing.";
        } else if (reason.startsWith("JAXP")) {
            problem = "an element has more attributes, or a longer name, than the XML reader allows.";
        } else if (reason.contains("entity")) {
            problem = "the XML is damaged at an \"&\". Write & as &amp; and type other characters as they are.";
        } else if (reason.contains("Open quote")) {
            problem = "the XML is damaged: a value must stand between straight quotes, as in depth=\"10\".";
        } else {
            problem = "the XML is damaged. " + Unread.shorten(reason, 200);
        }
        return new ProjectFileException(
                Kind.DAMAGED, file, cause.getLineNumber() > 0 ? cause.getLineNumber() : lastLine, problem);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        TagScanner.Tag tag = tags.next();
        line = tag.line();
        attributeCount += attributes.getLength();
        countNode();
        refusePast(attributeCount, MAX_ATTRIBUTES, "attributes");
        refusePast(open.size() + 1, MAX_DEPTH, "levels of nested elements");
        XmlNode node = new XmlNode(name, line, tag.start());
        node.end = tag.end();
        for (int i = 0; i < attributes.getLength(); i++) {
            node.attributes.add(new XmlNode.Attribute(
                    attributes.getQName(i),
                    attributes.getValue(i),
                    tag.attributeLines().get(i)));
        }
        node.comments = node.comments.withBefore(comments);
        comments.clear();
        annotated = null;
        (open.isEmpty() ? roots : open.element().node().children).add(node);
        open.push(new Open(node, tag.selfClosing(), new StringBuilder(0)));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open ended = open.pop();
        XmlNode node = ended.node();
        if (!ended.selfClosing()) {
            node.end = tags.next().end();
        }
        node.text = ended.text().toString().strip();
        node.comments = node.comments.withInside(comments);
        comments.clear();
        annotated = !open.isEmpty() && tags.commentFollows() ? node : null;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        StringBuilder text = open.element().text();
        if (!text.isEmpty() || !new String(characters, start, length).isBlank()) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void comment(char[] characters, int start, int length) throws SAXException {
        countNode();
        String comment = new String(characters, start, length);
        XmlNode node = annotated;
        if (node == null) {
            comments.add(comment);
        } else {
            node.comments = node.comments.withAfter(List.of(comment));
            annotated = null;
        }
    }

    private void countNode() throws SAXException {
        refusePast(++nodes, MAX_NODES, "elements and comments");
    }

    private void refusePast(int count, int limit, String things) throws SAXException {
        if (count > limit) {
            throw new SAXException(new ProjectFileException(
                    Kind.TOO_LARGE,
                    file,
                    line,
                    "the file has more than " + limit + " " + things + ", the limit for a project."));
        }
    }
}
