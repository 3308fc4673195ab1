package org.claybench.studies.run;

import java.util.Set;
import java.util.function.Consumer;
import org.claybench.compare.Variants;
import org.claybench.model.Analysis;
import org.claybench.model.fields.Labels;

/**
 * A design, as a change to an analysis.
 *
 * @param name what the design is: "drains at 1.35 m"
 * @param own the parts that the change touches, of which the variant gets copies
 * @param edit makes the change
 */
public record Variant(String name, Set<Variants.Part> own, Consumer<Analysis> edit) {
    /** Adds the changed analysis to the original's project. Nothing that was there changes. */
    public Analysis addTo(Analysis original) {
        Analysis variant = Variants.duplicate(original, own);
        variant.setName(Labels.of(original) + ", " + name);
        if (own.contains(Variants.Part.DRAINS)) {
            variant.getDrains().setName(Character.toUpperCase(name.charAt(0)) + name.substring(1));
        }
        if (own.contains(Variants.Part.LOADING)) {
            variant.getLoading().setName(Labels.of(original.getLoading()) + ", " + name);
        }
        edit.accept(variant);
        return variant;
    }
}
