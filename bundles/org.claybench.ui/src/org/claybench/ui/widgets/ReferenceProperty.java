package org.claybench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claybench.model.Element;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.ui.session.ProjectSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** A reference to another element, chosen by its name. */
public class ReferenceProperty extends FeatureProperty {
    private static final String NONE = "None";

    public ReferenceProperty(EReference reference) {
        super(reference);
    }

    /** The elements' names, with the id after any that two of them share. */
    public static List<String> names(List<? extends Element> elements) {
        Map<String, Long> counts = elements.stream().collect(Collectors.groupingBy(Labels::of, Collectors.counting()));
        return elements.stream()
                .map(element -> {
                    String name = Labels.of(element);
                    return counts.get(name) > 1 || NONE.equals(name) ? name + " (" + element.getId() + ")" : name;
                })
                .toList();
    }

    @Override
    public Kind kind() {
        return Kind.CHOICE;
    }

    @Override
    public List<String> choices(EObject element, ProjectSession session) {
        List<String> choices = new ArrayList<>(names(candidates(session)));
        if (!feature().isRequired()) {
            choices.add(NONE);
        }
        return choices;
    }

    @Override
    protected String show(EObject element, ProjectSession session) {
        List<Element> candidates = candidates(session);
        int index = candidates.indexOf(element.eGet(feature()));
        if (index < 0) {
            return feature().isRequired() ? "" : NONE;
        }
        return names(candidates).get(index);
    }

    @Override
    protected void take(EObject element, String text, ProjectSession session) {
        List<Element> candidates = candidates(session);
        element.eSet(feature(), find(text, session).orElseGet(() -> {
            int index = Properties.choose(text, choices(element, session));
            return index < candidates.size() ? candidates.get(index) : null;
        }));
    }

    /** The element with exactly this name or id, or else the only one with this name in another letter case. */
    protected Optional<Element> find(String text, ProjectSession session) {
        List<Element> candidates = candidates(session);
        int index = names(candidates).indexOf(text);
        if (index >= 0) {
            return Optional.of(candidates.get(index));
        }
        List<Element> alike = candidates.stream()
                .filter(candidate -> text.equalsIgnoreCase(Labels.of(candidate)))
                .toList();
        return candidates.stream()
                .filter(candidate -> text.equals(candidate.getId()))
                .findFirst()
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    private List<Element> candidates(ProjectSession session) {
        return Elements.all(session.project()).stream()
                .filter(feature().getEType()::isInstance)
                .toList();
    }
}
