package org.claybench.ui.editor;

import org.claybench.ui.session.ProjectSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;

/** A page of the project editor. The extension point {@code org.claybench.ui.pages} adds one. */
public interface EditorPage {
    /** Builds the page when it is first shown. The parent has a fill layout. */
    void create(Composite parent, ProjectSession session);

    /** Called after {@link #create}, and after each change while the page shows or else when it next does. */
    default void refresh() {
        // Tables and forms follow the session by themselves.
    }

    /** Shows an element, and the field of a feature. */
    default void reveal(EObject element, @Nullable EStructuralFeature feature) {
        // Bringing the page to the front is often enough.
    }
}
