package org.claybench.model.fields;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.claybench.model.Analysis;
import org.claybench.model.Area;
import org.claybench.model.Element;
import org.claybench.model.Footprint;
import org.claybench.model.Layer;
import org.claybench.model.Profile;
import org.claybench.model.Project;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Questions about how a project's elements hang together. */
public final class Elements {
    private Elements() {}

    /** The project that holds the element, which must be in one. */
    public static Project project(EObject element) {
        if (EcoreUtil.getRootContainer(element) instanceof Project project) {
            return project;
        }
        throw new IllegalArgumentException(Labels.place(element) + " is in no project");
    }

    /** Every element that can have an id, in the file's order. */
    public static List<Element> all(Project project) {
        return project.eContents().stream().map(Element.class::cast).toList();
    }

    /** The project's soils, or its profiles, and so on. */
    public static List<Element> ofKind(Project project, EClass kind) {
        return project.eClass().getEAllContainments().stream()
                .filter(slot -> kind.isSuperTypeOf(slot.getEReferenceType()))
                .flatMap(slot -> children(project, slot).stream())
                .map(Element.class::cast)
                .toList();
    }

    /** The ids of those that have one. */
    public static List<String> ids(List<? extends Element> elements) {
        return elements.stream()
                .filter(Elements::hasId)
                .map(Element::getId)
                .distinct()
                .toList();
    }

    public static boolean hasId(Element element) {
        return element.getId() != null && !element.getId().isBlank();
    }

    /** The analysis's soils, profile, drains and loading, as far as it has them, and last the analysis itself. */
    public static List<Element> usedBy(Analysis analysis) {
        Set<Element> used = new LinkedHashSet<>();
        if (analysis.getProfile() != null) {
            analysis.getProfile().getLayer().forEach(layer -> used.add(layer.getSoil()));
        }
        used.add(analysis.getProfile());
        used.add(analysis.getDrains());
        used.add(analysis.getLoading());
        used.add(analysis);
        used.remove(null);
        return List.copyOf(used);
    }

    /** An id like the wish that no element has, and that needs no quotes on a command line. */
    public static String freeId(Project project, String wish) {
        String plain = Normalizer.normalize(wish, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_]+", "-")
                .replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "item" : plain;
        Set<String> taken = Set.copyOf(ids(all(project)));
        String id = stem;
        for (int n = 2; taken.contains(id); n++) {
            id = stem + "-" + n;
        }
        return id;
    }

    /** The area of a load or an excavation; empty where its extent is infinite. */
    public static Optional<Area> area(Footprint footprint) {
        return areas(footprint).stream().findFirst();
    }

    /** Every area that it has: more than one is an error. */
    public static List<Area> areas(Footprint footprint) {
        List<Area> areas = new ArrayList<>();
        for (EObject child : footprint.eContents()) {
            if (child instanceof Area area) {
                areas.add(area);
            }
        }
        return areas;
    }

    /** The sum of the layers, in m. */
    public static double thickness(Profile profile) {
        return profile.getLayer().stream().mapToDouble(Layer::getThickness).sum();
    }

    /** The date of day 0, if the project gives a sound one. */
    public static Optional<LocalDate> startDate(Project project) {
        try {
            return Optional.ofNullable(project.getStartDate())
                    .map(String::strip)
                    .filter(text -> text.length() == "2025-01-31".length())
                    .map(LocalDate::parse);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The element's place among its like, from 1; 0 if it is in no list. */
    public static int number(EObject element) {
        EObject parent = element.eContainer();
        return parent != null && parent.eGet(element.eContainingFeature()) instanceof List<?> siblings
                ? siblings.indexOf(element) + 1
                : 0;
    }

    /** The children in one slot, whether it holds one or many. */
    public static List<EObject> children(EObject parent, EReference slot) {
        Object value = parent.eGet(slot);
        if (value instanceof List<?> list) {
            return list.stream().map(EObject.class::cast).toList();
        }
        return value instanceof EObject child ? List.of(child) : List.of();
    }

    /** Puts a new child into a slot, at its end. */
    @SuppressWarnings("unchecked") // The slot's type says what its list holds.
    public static void add(EObject parent, EReference slot, EObject child) {
        if (slot.isMany()) {
            ((InternalEList<EObject>) parent.eGet(slot)).addUnique(child);
        } else {
            parent.eSet(slot, child);
        }
    }
}
