package org.claybench.tables.read;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.tables.Quantity;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column that a reader looks for.
 *
 * @param key its name in flags: "stress"
 * @param label its name in messages: "effective stress"
 * @param quantity what its numbers measure; null for text and dates
 * @param names the headings that it goes by, in lower case without spaces, marks or a unit
 */
public record InputColumn(
        String key, String label, @Nullable Quantity quantity, Set<String> names) {
    public InputColumn {
        names = Set.copyOf(names);
    }

    /** A column of numbers. {@code headings} lists other headings than the key and the label, parted by commas. */
    public static InputColumn of(String key, String label, @Nullable Quantity quantity, String headings) {
        return new InputColumn(
                key,
                label,
                quantity,
                Stream.of((key + "," + label + "," + headings).split(","))
                        .map(Heading::bare)
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.toSet()));
    }

    /** A column of text or dates. */
    public static InputColumn text(String key, String label, String headings) {
        return of(key, label, null, headings);
    }

    /** What its numbers measure; a plain ratio if it has no quantity. */
    Quantity measure() {
        Quantity known = quantity;
        return known == null ? Quantity.RATIO : known;
    }
}
