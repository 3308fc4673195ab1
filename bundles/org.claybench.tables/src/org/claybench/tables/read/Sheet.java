package org.claybench.tables.read;

import java.util.List;

/**
 * The rows of a text file or of one worksheet.
 *
 * @param name the worksheet's name; empty for text
 * @param separator what parted the cells; a comma for a worksheet, whose numbers also have a decimal point
 */
public record Sheet(String name, char separator, List<Row> rows) {
    public Sheet {
        rows = List.copyOf(rows);
    }
}
