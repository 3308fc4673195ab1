package org.claybench.tables.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;

/** Tells a heading's name from its unit: "Settlement [mm]", "settlement_m", "kv in m/s", "Time / min". */
final class Heading {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    private static final Pattern BREAK = Pattern.compile("[\\s_,/:.-]+|(?=%)|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NOT_A_NAME = Pattern.compile("[^\\p{L}\\p{N}]");

    /** One way to read a heading: a bare name, and the rest, which may be a unit. */
    private record Split(String name, String rest) {}

    private final String text;
    private final List<String> bracketed;
    private final List<Split> splits = new ArrayList<>();

    Heading(String text) {
        this.text = text;
        String head = text.substring(0, Math.min(text.length(), LONGEST));
        bracketed = BRACKETS.matcher(head)
                .results()
                .map(match -> match.group(1).strip())
                .toList();
        String outside = BRACKETS.matcher(head).replaceAll(" ").strip();
        splits.add(new Split(bare(outside), ""));
        BREAK.matcher(outside)
                .results()
                .forEach(gap ->
                        splits.add(new Split(bare(outside.substring(0, gap.start())), outside.substring(gap.end()))));
    }

    /** A name in lower case without spaces, accents or marks, and with Greek letters spelled out. */
    static String bare(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return NOT_A_NAME
                .matcher(lower)
                .replaceAll("")
                .replace("σ", "sigma")
                .replace("ς", "sigma")
                .replace("γ", "gamma")
                .replace("α", "alpha")
                .replace("δ", "delta")
                .replace("ε", "epsilon");
    }

    String text() {
        return text;
    }

    /** How much of the heading is one of the column's names, with nothing but a unit after it; 0 if none is. */
    int match(InputColumn column) {
        Quantity quantity = column.quantity();
        return splits.stream()
                .filter(split -> column.names().contains(split.name()))
                .filter(split -> split.rest().isEmpty()
                        || quantity != null && unit(split.rest(), quantity).isPresent())
                .mapToInt(split -> split.name().length())
                .max()
                .orElse(0);
    }

    /** The unit that the heading states, unless something else in it may be a multiplier, such as "(×10⁻⁹)". */
    Optional<Unit> unit(Quantity quantity) {
        if (hasMultiplier()) {
            return Optional.empty();
        }
        return Stream.concat(
                        bracketed.stream(),
                        splits.stream().filter(s -> !s.name().isEmpty()).map(Split::rest))
                .filter(spelling -> !spelling.isEmpty())
                .flatMap(spelling -> unit(spelling, quantity).stream())
                .findFirst();
    }

    boolean hasMultiplier() {
        return Pattern.compile("[x×*] ?10|10[\\^⁻-]|\\de-?\\d", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .find();
    }

    static Optional<Unit> unit(String spelling, Quantity quantity) {
        String bare = spelling.replaceFirst("(?i)^in[ _]", "");
        return quantity.findUnit(bare)
                .or(() -> quantity.findUnit(bare.replaceAll("(?i)[ _]per[ _]|[ _]", "/")))
                .or(() -> quantity.findUnit(bare.replace('_', ' ')));
    }
}
