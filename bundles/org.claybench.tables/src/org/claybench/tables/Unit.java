package org.claybench.tables;

/**
 * A unit of measure.
 *
 * @param symbol as printed; empty for a plain number
 * @param factor the size of one such unit in the stored unit of its quantity
 */
public record Unit(String symbol, double factor) {
    /** A value in this unit, converted to the stored unit. */
    public double toStored(double value) {
        return factor == 1 ? value : Numbers.tidy(value * factor);
    }

    /** A stored value, converted to this unit. */
    public double fromStored(double stored) {
        return stored / factor;
    }

    /** A stored value in this unit, to four digits and with the symbol: "12 ft". */
    public String format(double stored) {
        return (Numbers.brief(fromStored(stored)) + " " + symbol).strip();
    }

    /** A heading with this unit after it: "Thickness (m)". */
    public String label(String heading) {
        return symbol.isEmpty() ? heading : heading + " (" + symbol + ")";
    }
}
