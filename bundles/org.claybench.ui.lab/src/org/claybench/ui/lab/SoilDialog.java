package org.claybench.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.claybench.lab.compression.Compression;
import org.claybench.lab.project.MadeSoil;
import org.claybench.lab.project.SoilRecipe;
import org.claybench.lab.time.TimeCurve;
import org.claybench.model.Soil;
import org.claybench.model.fields.Labels;
import org.claybench.tables.read.Imported;
import org.claybench.tables.read.Question;
import org.claybench.tables.read.Setting;
import org.claybench.ui.session.ProjectSession;

/** Previews the soil that a test gives, asks for what the test lacks, and adds it in one undoable change. */
final class SoilDialog {
    private static final Setting TARGET = Setting.of("--replace");
    private static final Setting FIELD_CURVE = Setting.of("--field-curve");
    private static final Setting CREEP_LIMIT = Setting.of("--with-creep-limit");
    private static final Setting IGNORE_STEP = Setting.of("--no-time-curve");

    private SoilDialog() {}

    static void open(ProjectSession session, Compression compression, Optional<TimeCurve> curve) {
        List<Soil> soils = List.copyOf(session.project().getSoil());
        List<String> names = IntStream.range(0, soils.size())
                .mapToObj(i -> i + 1 + ". " + Labels.of(soils.get(i)).strip())
                .toList();
        double water = session.project().getWaterUnitWeight();
        PreviewDialog<MadeSoil> dialog = new PreviewDialog<>(
                "Make Soil",
                "Make Soil",
                options(compression, curve, names),
                made -> made.preview().withoutEmptyColumns().turned());
        dialog.read(answers -> {
            MadeSoil made = new SoilRecipe(
                            compression,
                            curve.filter(any -> answers.get(IGNORE_STEP).isEmpty()),
                            answers.get(FIELD_CURVE).isPresent(),
                            answers.get(CREEP_LIMIT).isPresent(),
                            answers)
                    .make(water);
            return new Imported<>(made, made.notes());
        });
        dialog.ask()
                .ifPresent(accepted -> accepted.answers()
                        .get(TARGET)
                        .map(name -> soils.get(names.indexOf(name)))
                        .filter(session::contains)
                        .ifPresentOrElse(
                                soil -> {
                                    session.change(
                                            "Fill in soil from test",
                                            () -> accepted.value().fill(soil));
                                    session.reveal(soil, null);
                                },
                                () -> Imports.add(session, "Make soil", accepted)));
    }

    private static List<Question> options(Compression compression, Optional<TimeCurve> curve, List<String> soils) {
        List<Question> options = new ArrayList<>(List.of(
                Question.value(Imports.NAME, "Name", compression.specimen().id())));
        if (!soils.isEmpty()) {
            options.add(new Question(TARGET, "Give the values to", soils, "a new soil"));
        }
        if (compression.fieldCurve().result().isPresent()) {
            options.add(new Question(FIELD_CURVE, "Cc from", List.of("the field curve"), "the test"));
        }
        if (curve.isPresent()) {
            options.add(new Question(IGNORE_STEP, "Time curve", List.of("leave out"), "use"));
            options.add(new Question(CREEP_LIMIT, "Creep by", List.of("ψ0 and limit"), "Cα"));
        }
        return options;
    }
}
