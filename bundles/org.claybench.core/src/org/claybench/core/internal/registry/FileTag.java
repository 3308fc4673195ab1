package org.claybench.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.claybench.core.CalculationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a plugin.xml on a plain class path. */
record FileTag(Element element, String provider, ClassLoader loader) implements Tag {
    /** The root of a plugin.xml. */
    static Tag read(URL file, ClassLoader loader) throws IOException {
        try (InputStream in = file.openStream()) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new FileTag(builder.parse(in).getDocumentElement(), symbolicName(file), loader);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String symbolicName(URL file) {
        try (InputStream in = new URL(file, "META-INF/MANIFEST.MF").openStream()) {
            String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? file.toString() : name.split(";")[0].strip();
        } catch (IOException e) {
            return file.toString();
        }
    }

    @Override
    public String name() {
        return element.getTagName();
    }

    @Override
    public Optional<String> attribute(String name) {
        return element.hasAttribute(name) ? Optional.of(element.getAttribute(name)) : Optional.empty();
    }

    @Override
    public List<Tag> children() {
        NodeList nodes = element.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .<Tag>map(node -> new FileTag((Element) node, provider, loader))
                .toList();
    }

    @Override
    public Object instantiate() {
        String type = required("class");
        try {
            return Class.forName(type, true, loader).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new CalculationException(
                    "Plug-in " + provider + " cannot create " + type + ", which needs a public constructor.", e);
        }
    }
}
