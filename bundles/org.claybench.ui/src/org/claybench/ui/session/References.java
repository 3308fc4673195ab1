package org.claybench.ui.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.claybench.model.Element;
import org.claybench.model.Project;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Deletes elements without leaving a reference to them behind. */
public final class References {
    /** One reference, from its holder. */
    public record Use(EObject user, EReference reference) {}

    private References() {}

    /** The references to these elements from the rest of the project. */
    public static List<Use> to(Project project, Collection<? extends EObject> elements) {
        Set<EObject> wanted = new HashSet<>(elements);
        List<Use> uses = new ArrayList<>();
        if (elements.stream().anyMatch(Element.class::isInstance)) {
            project.eAllContents().forEachRemaining(user -> {
                for (EReference reference : user.eClass().getEAllReferences()) {
                    if (!reference.isContainment() && wanted.contains(user.eGet(reference)) && !wanted.contains(user)) {
                        uses.add(new Use(user, reference));
                    }
                }
            });
        }
        return uses;
    }

    /**
     * Deletes elements. What used them gets the replacement. Without one, an optional reference is cleared, and what
     * cannot do without them is deleted too.
     */
    public static void delete(Project project, List<? extends EObject> elements, @Nullable EObject replacement) {
        List<EObject> orphans = new ArrayList<>();
        for (Use use : to(project, elements)) {
            if (replacement != null) {
                use.user().eSet(use.reference(), replacement);
            } else if (use.reference().isRequired()) {
                orphans.add(use.user());
            } else {
                use.user().eUnset(use.reference());
            }
        }
        // From the end, where a list gives up an element fastest.
        for (int i = elements.size() - 1; i >= 0; i--) {
            EObject element = elements.get(i);
            if (element.eContainer() != null
                    && element.eContainer().eGet(element.eContainingFeature()) instanceof List<?> list) {
                list.remove(list.lastIndexOf(element));
            } else {
                EcoreUtil.remove(element);
            }
        }
        if (!orphans.isEmpty()) {
            delete(project, orphans, null);
        }
    }
}
