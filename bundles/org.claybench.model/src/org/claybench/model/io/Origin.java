package org.claybench.model.io;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** What the file said about an element beyond its values. It is immutable, so copies of the element share it. */
public final class Origin implements Adapter {
    private static final Origin NONE = new Origin(0, List.of(), Comments.NONE, List.of(), false);

    private final int line;
    /** Attributes that stand below the element's first line, or that are XML's own business. */
    private final List<XmlNode.Attribute> attributes;

    private final Comments comments;
    private final List<Unread> unread;
    private final boolean encodingGuessed;

    Origin(
            int line,
            List<XmlNode.Attribute> attributes,
            Comments comments,
            List<Unread> unread,
            boolean encodingGuessed) {
        this.line = line;
        this.attributes = List.copyOf(attributes);
        this.comments = comments;
        this.unread = List.copyOf(unread);
        this.encodingGuessed = encodingGuessed;
    }

    /** The element's origin; an empty one if it did not come from a file. */
    public static Origin of(EObject element) {
        for (Adapter adapter : element.eAdapters()) {
            if (adapter instanceof Origin origin) {
                return origin;
            }
        }
        return NONE;
    }

    /** The line of the feature, or else of the element, in the file as it was read; 0 if it was not. */
    public int line(@Nullable EStructuralFeature feature) {
        for (XmlNode.Attribute attribute : attributes) {
            if (feature != null && attribute.name().equals(feature.getName())) {
                return attribute.line();
            }
        }
        return line;
    }

    /** Whether the file was not in the encoding that it claimed. Only a project's origin says so. */
    public boolean encodingGuessed() {
        return encodingGuessed;
    }

    /** Whether an attribute is for XML tools, such as a namespace declaration, and means nothing to a project. */
    static boolean isXmlOnly(String attribute) {
        return attribute.equals("xmlns")
                || attribute.startsWith("xmlns:")
                || attribute.startsWith("xmi:")
                || attribute.startsWith("xsi:");
    }

    List<XmlNode.Attribute> attributes() {
        return attributes;
    }

    Comments comments() {
        return comments;
    }

    List<Unread> unread() {
        return unread;
    }

    Origin withUnread(List<Unread> replacement) {
        return new Origin(line, attributes, comments, replacement, encodingGuessed);
    }

    /** For a duplicate, which is on no line and has the same faults. */
    Origin withoutPlace() {
        List<Unread> unplaced = unread.stream()
                .map(item -> new Unread(item.feature(), item.name(), item.text(), 0, item.kind()))
                .toList();
        return new Origin(0, List.of(), Comments.NONE, unplaced, false);
    }

    void attachTo(EObject element) {
        Origin old = of(element);
        if (old != NONE) {
            element.eAdapters().remove(old);
        }
        if (this != NONE) {
            element.eAdapters().add(this);
        }
    }

    @Override
    public void notifyChanged(Notification notification) {
        // The origin describes the file, which an edit does not change.
    }

    @Override
    public @Nullable Notifier getTarget() {
        return null;
    }

    @Override
    public void setTarget(Notifier target) {
        // Shared between copies, so it has no one target.
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Origin.class;
    }
}
