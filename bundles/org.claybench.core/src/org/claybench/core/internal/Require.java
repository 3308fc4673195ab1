package org.claybench.core.internal;

import org.claybench.core.InputException;

/** Checks of input, which throw an {@link InputException} that quotes the value. */
public final class Require {
    private Require() {}

    /** Fails with a message unless a condition holds. */
    public static void that(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }

    /** The value, if it is finite. */
    public static double finite(String what, double value) {
        return check(Double.isFinite(value), what, value, "a finite number");
    }

    /** The value, if it is finite and above 0. */
    public static double positive(String what, double value) {
        return check(finite(what, value) > 0, what, value, "above 0");
    }

    /** The value, if it is finite and not below 0. */
    public static double notNegative(String what, double value) {
        return check(finite(what, value) >= 0, what, value, "0 or more");
    }

    private static double check(boolean holds, String what, double value, String rule) {
        if (!holds) {
            throw new InputException(what + " is " + Text.number(value) + ", and must be " + rule + ".");
        }
        return value;
    }
}
