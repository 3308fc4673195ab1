package org.claybench.core;

/** Follows and cancels a calculation. It may be called from any thread. */
@FunctionalInterface
public interface Monitor {
    /** Never cancels. */
    Monitor NONE = () -> false;

    /** Whether the calculation should stop. */
    boolean isCancelled();

    /** Hears the share of the work that is done, from 0 to 1. */
    default void progress(double done) {
        // Most callers only cancel.
    }
}
