package org.claybench.core.spi;

import java.util.concurrent.CancellationException;

/** A method's options, and its line to the user during one calculation. */
public interface Context {
    /** The value of a declared option of type {@code number}, already checked against its range. */
    double number(String option);

    /** The value of a declared option of type {@code integer}. */
    int integer(String option);

    /** The value of a declared option of type {@code boolean}. */
    boolean flag(String option);

    /** The value of a declared option of type {@code choice}. */
    String choice(String option);

    /** Adds a sentence to the result's warnings; repeats are dropped. */
    void warn(String message);

    /**
     * Call this often during long work.
     *
     * @param done the share of the work that is done, from 0 to 1
     * @throws CancellationException if the user has cancelled; let it pass
     */
    void progress(double done);
}
