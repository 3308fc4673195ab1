package org.claybench.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Element;
import org.claybench.model.fields.Fields;
import org.claybench.model.fields.Labels;
import org.claybench.model.io.ProjectFile;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.References;
import org.claybench.ui.session.Starters;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.window.Window;

/** A containment list of the model, with the undoable changes that tables and choosers make to it. */
final class Rows<T extends EObject> {
    private final ProjectSession session;
    private final Class<T> type;
    private final EReference feature;
    private Supplier<T> factory;
    private @Nullable EObject owner;

    Rows(ProjectSession session, Class<T> type, EReference feature) {
        this.session = session;
        this.type = type;
        this.feature = feature;
        factory = () -> type.cast(EcoreUtil.create(feature.getEReferenceType()));
    }

    ProjectSession session() {
        return session;
    }

    void setFactory(Supplier<T> factory) {
        this.factory = factory;
    }

    void setOwner(@Nullable EObject owner) {
        this.owner = owner;
    }

    /** A list of the project needs no owner to be set, and outlives a reload. */
    @Nullable
    EObject owner() {
        if (feature.getEContainingClass() == Literals.PROJECT) {
            return session.project();
        }
        return session.contains(owner) ? owner : null;
    }

    EReference feature() {
        return feature;
    }

    /** "soil", "depth factor". */
    String noun() {
        return Fields.label(feature.getEReferenceType()).toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("unchecked")
    EList<T> list() {
        EObject holder = owner();
        return holder == null ? ECollections.emptyEList() : (EList<T>) holder.eGet(feature);
    }

    int size() {
        return list().size();
    }

    T get(int index) {
        return list().get(index);
    }

    /** The row that is this element or holds it, or −1. */
    int indexOf(EObject element) {
        for (EObject part = element; part != null; part = part.eContainer()) {
            if (type.isInstance(part) && part.eContainer() == owner()) {
                return list().indexOf(part);
            }
        }
        return -1;
    }

    /** Adds a row with the factory's values. */
    void add(int index) {
        session.change("Add " + noun(), () -> insert(index, factory.get()));
    }

    /** Appends a row with no values, within a change. Pasted rows start so, lest an invented value pass for data. */
    void appendBlank() {
        insert(size(), type.cast(EcoreUtil.create(feature.getEReferenceType())));
    }

    void duplicate(int first, int last) {
        session.change("Duplicate " + noun(), () -> {
            for (int row = first; row <= last; row++) {
                T copy = ProjectFile.duplicate(get(row));
                if (copy instanceof Element element) {
                    Starters.named(session.project(), element, freeName(Labels.of(get(row)) + " copy"));
                }
                insert(last + 1 + row - first, copy);
            }
        });
    }

    /** Deletes rows, after asking what becomes of anything that uses them. */
    void delete(int first, int last) {
        List<T> doomed = List.copyOf(list().subList(first, last + 1));
        List<References.Use> uses = References.to(session.project(), doomed);
        if (uses.isEmpty()) {
            session.change("Delete " + noun(), () -> References.delete(session.project(), doomed, null));
            return;
        }
        List<Element> others = list().stream()
                .filter(row -> !doomed.contains(row))
                .map(Element.class::cast)
                .toList();
        DeleteDialog dialog = new DeleteDialog(noun(), doomed, uses, others);
        if (dialog.open() == Window.OK) {
            session.change(
                    "Delete " + noun(), () -> References.delete(session.project(), doomed, dialog.replacement()));
        }
    }

    /** Moves rows up (−1) or down (1) by one place, if there is room. */
    boolean move(int first, int last, int step) {
        if (first + step < 0 || last + step >= size()) {
            return false;
        }
        session.change("Move " + noun(), () -> list().move(step < 0 ? last : first, step < 0 ? first - 1 : last + 1));
        return true;
    }

    private void insert(int index, T row) {
        if (row instanceof Element element && element.getId() == null) {
            String name = element.getName();
            Starters.named(
                    session.project(),
                    element,
                    name != null ? name : freeName(Fields.label(row.eClass()) + " " + (size() + 1)));
        }
        list().add(index, row);
    }

    private String freeName(String wish) {
        Set<String> taken = list().stream().map(Labels::of).collect(Collectors.toSet());
        String name = wish;
        for (int number = 2; taken.contains(name); number++) {
            name = wish + " (" + number + ")";
        }
        return name;
    }
}
