package org.claybench.lab;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.claybench.tables.InputException;

/** The result of a construction, or the reason why the data allow none. */
public record Attempt<T>(Optional<T> result, String reason) {
    public static <T> Attempt<T> of(T result) {
        return new Attempt<>(Optional.of(result), "");
    }

    /** {@code reason} is a sentence for the user. */
    public static <T> Attempt<T> failed(String reason) {
        return new Attempt<>(Optional.empty(), reason);
    }

    public <R> Attempt<R> then(Function<T, Attempt<R>> next) {
        return result.map(next).orElseGet(() -> failed(reason));
    }

    public <R> Attempt<R> map(Function<T, R> change) {
        return new Attempt<>(result.map(change), reason);
    }

    /** One number of the result, if there is a result. */
    public OptionalDouble number(ToDoubleFunction<T> part) {
        return result.stream().mapToDouble(part).findFirst();
    }

    /** The result, or an {@link InputException} with the reason. */
    public T orThrow() {
        return result.orElseThrow(() -> new InputException(reason));
    }
}
