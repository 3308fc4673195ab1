package org.claybench.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.claybench.model.Project;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Settings;
import org.claybench.ui.widgets.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A declared page in one editor. Its class is loaded when it is first shown. */
final class PageSlot {
    private final IConfigurationElement declaration;
    private @Nullable Composite control;
    private @Nullable EditorPage page;
    private boolean stale = true;

    private PageSlot(IConfigurationElement declaration) {
        this.declaration = declaration;
    }

    /** A slot for each declared page, in order. */
    static List<PageSlot> declared() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(Settings.BUNDLE, "pages"))
                .map(PageSlot::new)
                .sorted(Comparator.comparingInt(PageSlot::order).thenComparing(PageSlot::id))
                .toList();
    }

    String id() {
        return attribute("id");
    }

    String name() {
        return attribute("name");
    }

    /** Whether this is the page of the project's child that is or holds the element. */
    boolean shows(EObject element) {
        EObject top = element;
        while (top.eContainer() != null && !(top.eContainer() instanceof Project)) {
            top = top.eContainer();
        }
        return List.of(attribute("shows").split("\\s*,\\s*"))
                .contains(top.eClass().getName());
    }

    Composite control(Composite parent, ProjectSession session) {
        Composite made = control;
        if (made == null) {
            made = Ui.plain(parent);
            made.setLayout(new FillLayout());
            made.setSize(parent.getSize());
            control = made;
            create(made, session);
        }
        return made;
    }

    void markStale() {
        stale = true;
    }

    void refreshIfStale() {
        EditorPage shown = page;
        if (stale && shown != null) {
            stale = false;
            shown.refresh();
        }
    }

    void reveal(EObject element, @Nullable EStructuralFeature feature) {
        EditorPage shown = page;
        if (shown != null) {
            shown.reveal(element, feature);
        }
    }

    private void create(Composite parent, ProjectSession session) {
        try {
            EditorPage made = (EditorPage) declaration.createExecutableExtension("class");
            made.create(parent, session);
            page = made;
        } catch (CoreException | RuntimeException | LinkageError e) {
            ILog.get().error("The page " + name() + " could not be made.", e);
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            Ui.note(
                    Ui.scrolled(parent),
                    "This page could not be shown. The project is unharmed, and the log has the details.");
        }
    }

    private int order() {
        return attribute("order").matches("\\d{1,9}") ? Integer.parseInt(attribute("order")) : Integer.MAX_VALUE;
    }

    private String attribute(String name) {
        return Objects.toString(declaration.getAttribute(name), "");
    }
}
