package org.claybench.tables.read;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What was read, with notes on all that was assumed or left out. Always show the notes. */
public record Imported<T>(T value, List<String> notes) {
    public Imported {
        notes = List.copyOf(notes);
    }

    public <R> Imported<R> map(Function<T, R> change) {
        return new Imported<>(change.apply(value), notes);
    }

    /** The same, with the notes of an earlier stage of reading before its own. */
    public Imported<T> after(List<String> earlier) {
        return new Imported<>(
                value, Stream.concat(earlier.stream(), notes.stream()).toList());
    }
}
