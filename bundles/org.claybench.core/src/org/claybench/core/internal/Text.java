package org.claybench.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.claybench.core.ground.Layer;

/** Wording of the core's messages. The core has its own, since it depends on no other bundle. */
public final class Text {
    private static final MathContext DIGITS = new MathContext(4);
    private static final int NAMES_LISTED = 3;

    private Text() {}

    /** A number to four digits, in any locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e9 && rounded.scale() < 9 ? rounded.toPlainString() : rounded.toString();
    }

    /** The first few layers by name, and how many more there are. */
    public static String names(List<Layer> layers) {
        String first = layers.stream().limit(NAMES_LISTED).map(Layer::name).collect(Collectors.joining(", "));
        return layers.size() <= NAMES_LISTED ? first : first + " and " + (layers.size() - NAMES_LISTED) + " more";
    }
}
