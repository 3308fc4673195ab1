package org.claybench.model.io;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Element;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Field;
import org.claybench.model.fields.Fields;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Deep copies that keep each element's {@link Origin}. The original is only read. */
final class Copies {
    private record Link(EObject owner, EStructuralFeature reference, Object target) {}

    private final Map<Object, EObject> copies = new IdentityHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final UnaryOperator<Origin> origins;

    private Copies(UnaryOperator<Origin> origins) {
        this.origins = origins;
    }

    static Project of(Project project) {
        Copies copier = new Copies(UnaryOperator.identity());
        EObject copy = copier.deep(project);
        copier.link();
        return (Project) copy;
    }

    static Analysis extract(Analysis analysis) {
        Copies copier = new Copies(UnaryOperator.identity());
        EObject project = copier.shallow(Elements.project(analysis));
        for (Element used : Elements.usedBy(analysis)) {
            // One that was deleted stays out, so that the reference to it is as broken as in the original.
            if (used.eContainer() != null) {
                Elements.add(project, used.eContainmentFeature(), copier.deep(used));
            }
        }
        copier.link();
        return (Analysis) copier.copies.get(analysis);
    }

    @SuppressWarnings("unchecked") // A copy has the class of its original.
    static <T extends EObject> T duplicate(T element) {
        Copies copier = new Copies(Origin::withoutPlace);
        EObject copy = copier.deep(element);
        copier.link();
        return (T) copy;
    }

    private EObject deep(EObject original) {
        EObject copy = shallow(original);
        for (EObject child : original.eContents()) {
            Elements.add(copy, child.eContainmentFeature(), deep(child));
        }
        return copy;
    }

    private EObject shallow(EObject original) {
        EObject copy = ClaybenchFactory.eINSTANCE.create(original.eClass());
        for (Field field : Fields.of(original.eClass())) {
            EStructuralFeature feature = field.feature();
            if (!original.eIsSet(feature)) {
                continue;
            }
            if (feature instanceof EReference) {
                links.add(new Link(copy, feature, original.eGet(feature)));
            } else {
                copy.eSet(feature, original.eGet(feature));
            }
        }
        origins.apply(Origin.of(original)).attachTo(copy);
        if (original instanceof Element) {
            copies.put(original, copy);
        }
        return copy;
    }

    private void link() {
        for (Link link : links) {
            link.owner().eSet(link.reference(), copies.getOrDefault(link.target(), (EObject) link.target()));
        }
    }
}
