package org.claybench.tables;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/** One cell of an output {@link Table}. */
public sealed interface Cell {
    Cell EMPTY = new Empty();

    /** Text, which stays text in every format. */
    record Text(String text) implements Cell {}

    /** A finite number. */
    record Value(double value) implements Cell {}

    /** No value. */
    record Empty() implements Cell {}

    static Cell of(@Nullable String text) {
        return text == null || text.isEmpty() ? EMPTY : new Text(text);
    }

    /** A number's cell; empty if the number is not finite. */
    static Cell of(double value) {
        return Double.isFinite(value) ? new Value(value) : EMPTY;
    }

    static Cell of(OptionalDouble value) {
        return value.isPresent() ? of(value.getAsDouble()) : EMPTY;
    }
}
