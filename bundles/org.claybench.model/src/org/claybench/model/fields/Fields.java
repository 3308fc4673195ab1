package org.claybench.model.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.claybench.model.ClaybenchPackage;
import org.claybench.model.Monitoring;
import org.claybench.model.ReadingKind;
import org.claybench.tables.Quantity;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Typed access to the labels, help, units and ranges that the model's annotations declare. */
public final class Fields {
    private static final String SOURCE = "urn:claybench:field";
    private static final Map<EStructuralFeature, Field> BY_FEATURE = new ConcurrentHashMap<>();
    private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();

    private Fields() {}

    public static Field of(EStructuralFeature feature) {
        return BY_FEATURE.computeIfAbsent(feature, Fields::describe);
    }

    /** The attributes and references of a kind of element, in the file's order, without its children. */
    public static List<Field> of(EClass kind) {
        return BY_CLASS.computeIfAbsent(
                kind,
                key -> key.getEAllStructuralFeatures().stream()
                        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                        .map(Fields::of)
                        .toList());
    }

    public static String label(EClass kind) {
        return detail(kind, "label").orElse(kind.getName());
    }

    public static String help(EClass kind) {
        return detail(kind, "help").orElse("");
    }

    /** The field's quantity in this element: a reading is a settlement or a pressure, as its instrument says. */
    public static @Nullable Quantity quantity(EObject element, EStructuralFeature feature) {
        if (feature == ClaybenchPackage.Literals.READING__VALUE
                && element.eContainer() instanceof Monitoring instrument) {
            return instrument.getKind() == ReadingKind.SETTLEMENT ? Quantity.SETTLEMENT : Quantity.STRESS;
        }
        return of(feature).quantity();
    }

    private static Field describe(EStructuralFeature feature) {
        Optional<EClass> child =
                feature instanceof EReference reference ? Optional.of(reference.getEReferenceType()) : Optional.empty();
        String quantity = detail(feature, "quantity").orElse("");
        return new Field(
                feature,
                detail(feature, "label").or(() -> child.map(Fields::label)).orElse(feature.getName()),
                detail(feature, "help").or(() -> child.map(Fields::help)).orElse(""),
                quantity.isEmpty() ? null : Quantity.valueOf(quantity),
                detail(feature, "range").map(Range::parse).orElse(Range.ANY),
                detail(feature, "usual").map(Range::parse).orElse(Range.ANY));
    }

    /** EMF builds an annotation's index on first use, so only one thread may read at a time. */
    private static synchronized Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }
}
