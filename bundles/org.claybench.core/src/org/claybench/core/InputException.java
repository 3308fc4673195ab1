package org.claybench.core;

/** The input is wrong, or outside the chosen method. The message names the place, the value and the mend. */
public class InputException extends CalculationException {
    private static final long serialVersionUID = 1;

    /** A refusal with its message. */
    public InputException(String message) {
        super(message);
    }
}
