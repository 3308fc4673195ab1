package org.claybench.lab.read;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.claybench.tables.InputException;
import org.claybench.tables.NumberText;
import org.claybench.tables.Quantity;
import org.claybench.tables.read.Row;

/** A DATA line of an AGS4 group, with the group's headings and units. */
record AgsRow(String file, Row row, Map<String, Integer> headings, Row units) {
    private static final double LARGEST = 1e12;

    String text(String heading) {
        return headings.containsKey(heading) ? row.cell(headings.get(heading)) : "";
    }

    /** A value in stored units; empty if the cell is. A leading "#" marks an assumed value, which counts. */
    OptionalDouble number(String heading, Quantity quantity) {
        String text = text(heading);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble number = NumberText.parse(text.startsWith("#") ? text.substring(1) : text, '.');
        if (number.isEmpty() || text.contains(",") || Math.abs(number.getAsDouble()) > LARGEST) {
            throw problem(heading + " is " + InputException.quote(text) + ", which is not a usable number.");
        }
        String unit = units.cell(headings.get(heading));
        return OptionalDouble.of(quantity.findUnit(unit)
                .orElseThrow(() -> problem(heading + " has the unit " + InputException.quote(unit) + ". Put "
                        + quantity.usualUnits() + " in the group's UNIT line."))
                .toStored(number.getAsDouble()));
    }

    /** A positive value that the results can do without: whatever is wrong with it goes into the notes. */
    OptionalDouble extra(String heading, Quantity quantity, List<String> notes) {
        try {
            return number(heading, quantity).stream().filter(value -> value > 0).findFirst();
        } catch (InputException e) {
            notes.add(e.getMessage() + " It was left out.");
            return OptionalDouble.empty();
        }
    }

    InputException problem(String message) {
        return new InputException(file + ", line " + row.line() + ": " + message);
    }
}
