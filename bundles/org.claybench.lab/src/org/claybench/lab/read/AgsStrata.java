package org.claybench.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claybench.lab.project.Strata;
import org.claybench.lab.project.Stratum;
import org.claybench.tables.InputException;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.read.Answers;
import org.claybench.tables.read.Imported;
import org.claybench.tables.read.Question;

/** The strata of one borehole in an AGS4 file (group GEOL), with its first water strike (WSTG). */
final class AgsStrata {
    /** AGS depths have two decimals. */
    private static final double DEPTH_TOLERANCE = 0.006;

    private static final Pattern PRINCIPAL_SOIL = Pattern.compile("MADE GROUND|\\b[A-Z]{4,20}\\b");

    private AgsStrata() {}

    static Imported<Strata> read(AgsFile file, Answers answers) {
        List<AgsRow> all = file.group("GEOL");
        List<String> holes =
                all.stream().map(row -> row.text("LOCA_ID")).distinct().sorted().toList();
        if (holes.isEmpty()) {
            throw new InputException(file.name() + " holds no strata (group GEOL).");
        }
        String hole = holes.size() == 1 && answers.get(StrataReader.BOREHOLE).isEmpty()
                ? holes.get(0)
                : answers.choose(Question.choice(StrataReader.BOREHOLE, file.name() + ": Which borehole?", holes));
        List<String> notes = new ArrayList<>();
        List<Stratum> strata = strata(file, hole, all, notes);
        OptionalDouble strike = file.group("WSTG").stream()
                .filter(row -> hole.equals(row.text("LOCA_ID")))
                .flatMapToDouble(row -> row.extra("WSTG_DPTH", Quantity.LENGTH, notes).stream())
                .min();
        notes.add(
                strike.isPresent()
                        ? "The water table is put at the first water strike, " + Numbers.brief(strike.getAsDouble())
                                + " m. Check it."
                        : "The file has no water strike here, so the water table is put at the surface. Check it.");
        notes.add("Strata come without parameters: give each soil its own, or make them from oedometer tests.");
        return new Imported<>(new Strata(hole, strike, strata), notes);
    }

    private static List<Stratum> strata(AgsFile file, String hole, List<AgsRow> all, List<String> notes) {
        List<AgsRow> rows = all.stream()
                .filter(row -> hole.equals(row.text("LOCA_ID")))
                .sorted(Comparator.comparingDouble(row -> depth(row, "GEOL_TOP")))
                .toList();
        List<Stratum> strata = new ArrayList<>();
        double reached = 0;
        for (AgsRow row : rows) {
            double top = depth(row, "GEOL_TOP");
            double base = depth(row, "GEOL_BASE");
            if (base <= reached || base <= top) {
                notes.add("Left out line " + row.row().line()
                        + ": it has no thickness, or lies within the stratum above.");
                continue;
            }
            if (top > reached + DEPTH_TOLERANCE) {
                notes.add("Nothing is logged from " + Numbers.brief(reached) + " to " + Numbers.brief(top)
                        + " m. That became a layer of its own.");
                strata.add(Stratum.described(name("Not logged", hole, reached), top - reached, file.name()));
                reached = top;
            } else if (top < reached - DEPTH_TOLERANCE) {
                notes.add("The stratum on line " + row.row().line()
                        + " overlaps the one above, and was cut to begin at its base.");
            }
            String description = row.text("GEOL_DESC");
            strata.add(Stratum.described(
                    name(principalSoil(description), hole, reached),
                    base - reached,
                    file.name() + ", " + hole + ": " + description));
            reached = base;
        }
        if (strata.isEmpty()) {
            throw rows.get(0).problem("No stratum of this borehole has a thickness.");
        }
        return strata;
    }

    private static String name(String soil, String hole, double top) {
        return soil + " " + hole + " " + Numbers.fixed(top, 2);
    }

    /** A log names the principal soil in capitals. */
    private static String principalSoil(String description) {
        Matcher capitals = PRINCIPAL_SOIL.matcher(description);
        return capitals.find()
                ? capitals.group().charAt(0) + capitals.group().substring(1).toLowerCase(Locale.ROOT)
                : "Stratum";
    }

    private static double depth(AgsRow row, String heading) {
        return row.number(heading, Quantity.LENGTH).orElseThrow(() -> row.problem(heading + " is missing."));
    }
}
