package org.claybench.ui.pages;

/** From the figures that engineers have in hand to those that the file holds. All are in stored units. */
final class Conversions {
    private Conversions() {}

    /** kv = cv mv γw. */
    static double permeability(double cv, double mv, double waterUnitWeight) {
        return cv * mv * waterUnitWeight;
    }

    /** The tangent mv at an effective stress on a line of slope Cc or Cr. */
    static double compressibility(double index, double e0, double stress) {
        return index / (Math.log(10) * (1 + e0) * stress);
    }

    /** The radius of a circle with a band drain's perimeter (Hansbo 1979). */
    static double drainRadius(double width, double thickness) {
        return (width + thickness) / Math.PI;
    }
}
