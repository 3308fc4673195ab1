package org.claybench.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Element;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Values;
import org.claybench.model.io.Unread.Kind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Gives XML its meaning in the model, and keeps whatever has none as {@link Unread} input. */
final class ProjectReader {
    private record Key(EClass kind, String id) {}

    /** A reference that waits until every id is known. */
    private record Link(EObject owner, EReference reference, XmlNode.Attribute attribute) {}

    private final XmlText source;
    private final String prefix;
    private final Map<Key, Element> elements = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    private ProjectReader(XmlText source, String prefix) {
        this.source = source;
        this.prefix = prefix;
    }

    static Project read(XmlNode root, XmlText source) {
        ProjectReader reader = new ProjectReader(source, root.prefix());
        Project project = ClaybenchFactory.eINSTANCE.createProject();
        reader.fill(project, root);
        reader.links.forEach(reader::resolve);
        return project;
    }

    private void fill(EObject element, XmlNode node) {
        List<Unread> unread = new ArrayList<>();
        List<XmlNode.Attribute> kept = new ArrayList<>();
        for (XmlNode.Attribute attribute : node.attributes) {
            boolean xmlOnly = Origin.isXmlOnly(attribute.name());
            if (xmlOnly || attribute.line() != node.line) {
                kept.add(attribute);
            }
            if (!xmlOnly) {
                readAttribute(element, attribute, unread);
            }
        }
        node.children.forEach(child -> readChild(element, child, unread));
        node.children.clear(); // A large file need not be in memory twice.
        if (!node.text.isEmpty()) {
            unread.add(new Unread(null, "", node.text, node.line, Kind.TEXT));
        }
        new Origin(node.line, kept, node.comments, unread, element instanceof Project && source.guessed())
                .attachTo(element);
        if (element instanceof Element named && named.getId() != null) {
            elements.putIfAbsent(new Key(named.eClass(), named.getId()), named);
        }
    }

    private void readAttribute(EObject element, XmlNode.Attribute attribute, List<Unread> unread) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(attribute.name());
        if (feature instanceof EAttribute known) {
            Optional<Object> value = Values.parse(known, attribute.value());
            if (value.isPresent()) {
                element.eSet(known, value.get());
            } else {
                unread.add(new Unread(known, attribute.name(), attribute.value(), attribute.line(), Kind.BAD_VALUE));
            }
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            links.add(new Link(element, reference, attribute));
        } else {
            unread.add(new Unread(null, attribute.name(), attribute.value(), attribute.line(), Kind.UNKNOWN_ATTRIBUTE));
        }
    }

    private void readChild(EObject parent, XmlNode node, List<Unread> unread) {
        String name = node.name.startsWith(prefix) ? node.name.substring(prefix.length()) : node.name;
        if (!(parent.eClass().getEStructuralFeature(name) instanceof EReference slot) || !slot.isContainment()) {
            unread.add(unreadElement(node, Kind.UNKNOWN_ELEMENT));
        } else if (!slot.isMany() && parent.eIsSet(slot)) {
            unread.add(unreadElement(node, Kind.REPEATED_ELEMENT));
        } else {
            EObject child = ClaybenchFactory.eINSTANCE.create(slot.getEReferenceType());
            fill(child, node);
            Elements.add(parent, slot, child);
        }
    }

    private Unread unreadElement(XmlNode node, Kind kind) {
        StringBuilder xml = new StringBuilder();
        node.comments.before().forEach(comment -> xml.append("<!--" + comment + "--> "));
        xml.append(source.text(), node.start, node.end);
        node.comments.after().forEach(comment -> xml.append(" <!--" + comment + "-->"));
        return new Unread(null, node.name, xml.toString(), node.line, kind);
    }

    private void resolve(Link link) {
        XmlNode.Attribute attribute = link.attribute();
        Element target = elements.get(
                new Key(link.reference().getEReferenceType(), attribute.value().strip()));
        if (target != null) {
            link.owner().eSet(link.reference(), target);
            return;
        }
        List<Unread> unread = new ArrayList<>(Unread.of(link.owner()));
        unread.add(new Unread(
                link.reference(), attribute.name(), attribute.value(), attribute.line(), Kind.BROKEN_REFERENCE));
        Unread.replace(link.owner(), unread);
    }
}
