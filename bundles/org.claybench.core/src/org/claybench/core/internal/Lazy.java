package org.claybench.core.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out once, when it is first needed. Safe for several threads. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile Optional<T> value = Optional.empty();

    /** Defers a computation. */
    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** The value. Threads that race may each compute it. */
    public T get() {
        if (value.isEmpty()) {
            value = Optional.of(source.get());
        }
        return value.orElseThrow();
    }
}
