package org.claybench.tables.read;

import org.claybench.tables.InputException;

/** The sizes past which a table is refused. Each is far above real use, and fits a 512 MB heap. */
public final class ReadLimits {
    public static final int FILE_BYTES = 50_000_000;
    public static final int UNPACKED_BYTES = 200_000_000;
    public static final int ROWS = 500_000;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 3_000_000;
    public static final int CELL_LENGTH = 32_767;
    public static final int SHEETS = 1000;

    private int rows;
    private int cells;
    private long characters;

    ReadLimits() {}

    /** Counts one more row of a file, whose sheets share the limits. */
    void countRow() {
        rows++;
        check(rows, ROWS, "rows");
    }

    void countCell(int column, int length) {
        cells++;
        characters += length;
        check(cells, CELLS, "cells");
        check(column + 1L, COLUMNS, "columns");
        check(length, CELL_LENGTH, "characters in one cell");
        check(characters, FILE_BYTES, "characters of text");
    }

    static void check(long count, int limit, String what) {
        if (count > limit) {
            throw new InputException("It has more than " + limit + " " + what
                    + ", which is the most that can be read. Save the part that you need as a file of its own.");
        }
    }
}
