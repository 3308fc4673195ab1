package org.claybench.lab.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.lab.Attempt;
import org.claybench.lab.Increment;
import org.claybench.lab.Specimen;
import org.claybench.tables.InputException;
import org.claybench.tables.NumberText;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.read.Imported;

/** The oedometer tests of an AGS4 file: groups CONG (specimens) and CONS (increments). */
final class AgsSpecimens {
    private static final int MOST_NOTES = 20;

    private final AgsFile file;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> idCounts = new HashMap<>();

    private AgsSpecimens(AgsFile file) {
        this.file = file;
    }

    static Imported<List<Specimen>> read(AgsFile file) {
        return new AgsSpecimens(file).specimens();
    }

    private Imported<List<Specimen>> specimens() {
        Map<List<String>, List<AgsRow>> increments = file.group("CONS").stream()
                .collect(Collectors.groupingBy(AgsSpecimens::key, LinkedHashMap::new, Collectors.toList()));
        List<Specimen> specimens = new ArrayList<>();
        for (AgsRow general : file.group("CONG")) {
            specimens.add(specimen(general, Objects.requireNonNullElse(increments.remove(key(general)), List.of())));
        }
        increments.values().forEach(rows -> specimens.add(specimen(rows.get(0), rows)));
        if (specimens.isEmpty()) {
            throw new InputException(file.name() + " holds no oedometer tests (groups CONG and CONS).");
        }
        List<String> shown = new ArrayList<>(notes.subList(0, Math.min(MOST_NOTES, notes.size())));
        if (notes.size() > MOST_NOTES) {
            shown.add(notes.size() - MOST_NOTES + " more values were left out.");
        }
        return new Imported<>(specimens, shown);
    }

    /** The key fields of a specimen. Depths match by value, so 2.0 is 2.00. */
    private static List<String> key(AgsRow row) {
        return Stream.of("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH")
                .map(heading -> heading.matches(".*_(TOP|DPTH)")
                        ? NumberText.parse(row.text(heading), '.').stream()
                                .mapToObj(Numbers::shortest)
                                .findFirst()
                                .orElse(row.text(heading))
                        : row.text(heading))
                .toList();
    }

    private Specimen specimen(AgsRow general, List<AgsRow> rows) {
        String depthHeading = general.text("SPEC_DPTH").isEmpty() ? "SAMP_TOP" : "SPEC_DPTH";
        String id = general.text("LOCA_ID") + "/" + general.text(depthHeading);
        int count = idCounts.merge(id, 1, Integer::sum);
        OptionalDouble e0 = general.extra("CONG_IVR", Quantity.RATIO, notes);
        Attempt<List<Increment>> increments;
        try {
            List<AgsRow> steps = inOrder(rows);
            increments = steps.isEmpty() ? Attempt.failed(noSteps(general)) : Attempt.of(increments(steps));
            if (e0.isEmpty() && !steps.isEmpty()) {
                e0 = steps.get(0).extra("CONS_IVR", Quantity.RATIO, notes);
            }
        } catch (InputException e) {
            increments = Attempt.failed(e.getMessage());
        }
        return new Specimen(
                count == 1 ? id : id + "/" + count,
                file.name(),
                general.extra(depthHeading, Quantity.LENGTH, notes),
                e0,
                general.extra("CONG_BDEN", Quantity.UNIT_WEIGHT, notes),
                increments);
    }

    private static String noSteps(AgsRow general) {
        String type = general.text("CONG_TYPE");
        return "The file has no load steps for this specimen" + (type.isEmpty() ? "." : " (" + type + ").");
    }

    /** The rows that hold a step, by increment number. */
    private static List<AgsRow> inOrder(List<AgsRow> rows) {
        Map<Double, AgsRow> byNumber = new TreeMap<>();
        for (AgsRow row : rows) {
            if (row.text("CONS_INCF").isEmpty() && row.text("CONS_INCE").isEmpty()) {
                continue;
            }
            double number = row.number("CONS_INCN", Quantity.RATIO)
                    .orElseThrow(() -> row.problem("The increment has no number (CONS_INCN)."));
            if (byNumber.put(number, row) != null) {
                throw row.problem("Increment " + Numbers.brief(number) + " occurs twice.");
            }
        }
        return List.copyOf(byNumber.values());
    }

    private List<Increment> increments(List<AgsRow> steps) {
        List<Increment> increments = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            AgsRow row = steps.get(i);
            double stress = row.number("CONS_INCF", Quantity.STRESS).orElse(-1);
            double voidRatio = endVoidRatio(
                    row,
                    i + 1 < steps.size()
                            ? steps.get(i + 1).number("CONS_IVR", Quantity.RATIO)
                            : OptionalDouble.empty());
            if (stress < 0 || voidRatio <= 0) {
                throw row.problem(
                        "The increment needs a stress (CONS_INCF) and a void ratio (CONS_INCE), neither negative.");
            }
            OptionalDouble cv = row.extra("CONS_CVLG", Quantity.CONSOLIDATION_COEFFICIENT, notes);
            increments.add(new Increment(
                    stress,
                    voidRatio,
                    cv.isPresent() ? cv : row.extra("CONS_CVRT", Quantity.CONSOLIDATION_COEFFICIENT, notes),
                    row.extra("CONS_INSC", Quantity.RATIO, notes)));
        }
        return increments;
    }

    /** A step's end is often given to two decimals and the next one's start to three; that is used where they agree. */
    private static double endVoidRatio(AgsRow row, OptionalDouble nextStart) {
        OptionalDouble end = row.number("CONS_INCE", Quantity.RATIO);
        String text = row.text("CONS_INCE");
        double rounding = 0.6 * Math.pow(10, text.indexOf('.') + 1 - text.length());
        if (end.isEmpty()
                || nextStart.isPresent()
                        && Math.abs(nextStart.getAsDouble() - end.getAsDouble()) <= Math.min(0.006, rounding)) {
            return nextStart.orElse(0);
        }
        return end.getAsDouble();
    }
}
