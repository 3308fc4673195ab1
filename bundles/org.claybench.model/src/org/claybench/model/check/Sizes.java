package org.claybench.model.check;

import java.util.List;
import org.claybench.model.ClaybenchPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The most children of one kind that an element may have. They lie far above real use, and bound the work. */
final class Sizes {
    static final int MOST_LAYERS = 1_000;
    static final int MOST_READINGS = 250_000;
    /** For every other list: soils, analyses, loads, stages, corners and so on. */
    static final int MOST_OTHERS = 2_000;
    /** For all that a loading holds, at any depth. */
    static final int MOST_IN_LOADING = 20_000;

    private Sizes() {}

    /** Whether the element's own lists are within their limits. */
    static boolean fit(EObject element) {
        for (EReference slot : element.eClass().getEAllContainments()) {
            if (size(element, slot) > limit(slot)) {
                return false;
            }
        }
        return true;
    }

    /** Reports each list that is too long, in the element and in a loading's parts, and says whether all fit. */
    static boolean check(EObject element, Findings findings) {
        boolean fit = checkOwn(element, findings);
        if (fit && element.eClass() == ClaybenchPackage.Literals.LOADING) {
            int count = 0;
            for (var parts = element.eAllContents(); parts.hasNext(); count++) {
                fit &= checkOwn(parts.next(), findings);
            }
            if (fit && count > MOST_IN_LOADING) {
                findings.error(
                        element,
                        null,
                        "it holds " + count + " elements in all, and the limit is " + MOST_IN_LOADING + ".");
                fit = false;
            }
        }
        return fit;
    }

    private static boolean checkOwn(EObject element, Findings findings) {
        for (EReference slot : element.eClass().getEAllContainments()) {
            if (size(element, slot) > limit(slot)) {
                findings.error(
                        element,
                        slot,
                        "it has " + size(element, slot) + " <" + slot.getName() + "> elements, and the limit is "
                                + limit(slot) + ". Merge or remove some.");
            }
        }
        return fit(element);
    }

    private static int size(EObject element, EReference slot) {
        return element.eIsSet(slot) && element.eGet(slot) instanceof List<?> children ? children.size() : 0;
    }

    private static int limit(EReference slot) {
        if (slot == ClaybenchPackage.Literals.PROFILE__LAYER) {
            return MOST_LAYERS;
        }
        return slot == ClaybenchPackage.Literals.MONITORING__READING ? MOST_READINGS : MOST_OTHERS;
    }
}
