package org.claybench.core;

/** A calculation failed. The message is written for the user. */
public class CalculationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A failure with a message that says what went wrong and what to try. */
    public CalculationException(String message) {
        super(message);
    }

    /** A failure with its cause. */
    public CalculationException(String message, Throwable cause) {
        super(message, cause);
    }
}
