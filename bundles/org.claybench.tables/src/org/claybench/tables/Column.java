package org.claybench.tables;

/**
 * A column of an output {@link Table}.
 *
 * @param key its name in CSV and JSON, with the unit in it: "settlement_m"
 * @param heading its name for people: "Settlement"
 * @param unit the symbol of the unit that its cells are in, or empty
 * @param decimals how many decimals people see, or {@link #SIGNIFICANT}
 */
public record Column(String key, String heading, String unit, int decimals) {
    /** Show four significant digits. */
    public static final int SIGNIFICANT = -1;

    public static Column text(String key, String heading) {
        return new Column(key, heading, "", SIGNIFICANT);
    }

    public static Column number(String key, String heading, String unit) {
        return new Column(key, heading, unit, SIGNIFICANT);
    }

    public static Column fixed(String key, String heading, String unit, int decimals) {
        return new Column(key, heading, unit, decimals);
    }

    /** The heading with its unit: "Settlement (m)". */
    public String label() {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    /** A cell as people see it, on screen or on paper. */
    public String display(Cell cell) {
        if (cell instanceof Cell.Value number) {
            return decimals < 0 ? Numbers.brief(number.value()) : Numbers.fixed(number.value(), decimals);
        }
        return cell instanceof Cell.Text text ? text.text() : "";
    }
}
