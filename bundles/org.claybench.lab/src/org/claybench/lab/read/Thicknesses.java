package org.claybench.lab.read;

import java.util.List;
import java.util.OptionalDouble;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.read.DataTable;
import org.claybench.tables.read.InputColumn;

/** The layers' thicknesses in a table that gives them, or depths, or both. */
final class Thicknesses {
    static final InputColumn THICKNESS =
            InputColumn.of("thickness", "thickness", Quantity.LENGTH, "h,layer thickness,dz");
    static final InputColumn TOP =
            InputColumn.of("top", "top depth", Quantity.LENGTH, "from,depth from,depth top,depth to top,z top");
    static final InputColumn BASE = InputColumn.of(
            "base",
            "base depth",
            Quantity.LENGTH,
            "to,bottom,depth to,bottom depth,depth bottom,depth to base,z bottom");

    private static final double DEPTH_TOLERANCE = 0.002;
    /** m. Thicknesses and depths that were rounded apart, to a tenth each, may differ by this much. */
    private static final double ROUNDING = 0.101;

    private Thicknesses() {}

    /** Depths or levels beside the thicknesses show rows that are missing or out of order. */
    private static void checkBoundaries(DataTable table, double... thicknesses) {
        List<OptionalDouble> tops = table.numbers(TOP);
        List<OptionalDouble> bases = table.numbers(BASE);
        for (int row = 0; row < thicknesses.length; row++) {
            double top = tops.get(row).orElse(Double.NaN);
            double span = Math.abs(bases.get(row).orElse(Double.NaN) - top);
            if (row > 0 && Math.abs(top - bases.get(row - 1).orElse(Double.NaN)) > DEPTH_TOLERANCE) {
                throw table.problem(
                        row,
                        TOP,
                        "The layer must begin at the base of the one above, "
                                + Numbers.brief(bases.get(row - 1).getAsDouble())
                                + " m. List every layer, from the top down.");
            }
            if (Math.abs(span - thicknesses[row]) > ROUNDING) {
                throw table.problem(
                        row,
                        THICKNESS,
                        "The thickness is " + Numbers.brief(thicknesses[row]) + " m, but top and base are "
                                + Numbers.brief(span) + " m apart. Correct one of them.");
            }
        }
    }

    static double[] of(DataTable table) {
        boolean byDepth = !table.has(THICKNESS) && table.has(BASE);
        double[] values = table.requiredNumbers(byDepth ? BASE : THICKNESS);
        if (!byDepth && table.has(TOP) && table.has(BASE)) {
            checkBoundaries(table, values);
        }
        List<OptionalDouble> tops = byDepth ? table.optionalNumbers(TOP) : List.of();
        double reached = byDepth ? tops.get(0).orElse(0) : 0;
        if (reached != 0) {
            table.note("The first layer begins at " + Numbers.brief(reached)
                    + " m, which becomes the top of the profile. Set its overburden.");
        }
        for (int row = 0; row < values.length; row++) {
            if (byDepth && Math.abs(tops.get(row).orElse(reached) - reached) > DEPTH_TOLERANCE) {
                throw table.problem(
                        row,
                        TOP,
                        "The layer must begin at the base of the one above, " + Numbers.brief(reached) + " m.");
            }
            double base = values[row];
            values[row] = byDepth ? Numbers.round(base - reached, 10) : base;
            reached = base;
            if (values[row] <= 0) {
                throw table.problem(
                        row,
                        byDepth ? BASE : THICKNESS,
                        "The thickness is " + Numbers.brief(values[row])
                                + " m, but must be above 0. Depths run down, and are not levels.");
            }
        }
        return values;
    }
}
