package org.claybench.core.spi;

/** The excess pore pressure of a linear column through time. */
@FunctionalInterface
public interface PorePressure {
    /**
     * The pressure on a day. That may be any day after the history's first knot, however late, but is never exactly that
     * of a jump in the load.
     */
    Isochrone at(double time);
}
