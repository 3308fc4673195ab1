package org.claybench.cli.lab;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.claybench.tables.InputException;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;

/** Reads the text of a flag as an amount, and names the flag in any error. Empty text is a flag that was left out. */
final class Flags {
    private Flags() {}

    /** A stored value above zero; a bare number is in {@code assumed}. */
    static OptionalDouble positive(String flag, String text, Quantity quantity, Unit assumed) {
        return read(flag, text, given -> {
                    double value = quantity.parse(given, assumed);
                    if (value <= 0) {
                        throw new InputException(InputException.quote(given) + " is not above 0.");
                    }
                    return value;
                })
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    static OptionalDouble positive(String flag, String text, Quantity quantity) {
        return positive(flag, text, quantity, quantity.storedUnit());
    }

    /** A constant, written in lower case with hyphens. */
    static <E extends Enum<E>> E choice(String flag, String text, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    flag + ": " + InputException.quote(text) + " is not one of " + String.join(", ", names) + ".");
        }
        return constants.get(index);
    }

    static <T> Optional<T> read(String flag, String text, Function<String, T> parser) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
        } catch (InputException e) {
            throw new InputException(flag + ": " + e.getMessage(), e);
        }
    }
}
