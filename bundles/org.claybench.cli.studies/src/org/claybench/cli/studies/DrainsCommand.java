package org.claybench.cli.studies;

import org.claybench.cli.CommandException;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.DegreeMeasure;
import org.claybench.model.DrainDesign;
import org.claybench.model.Project;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code claybench design drains}. */
@Command(
        name = "drains",
        description =
                "Finds the widest spacing of the analysis's drains that reaches a degree of consolidation by a day.",
        footer = {
            "",
            "Example:",
            "  claybench design drains examples/embankment-design.clay --analysis evp --degree 0.9 --time 365"
        })
public final class DrainsCommand extends AidCommand<DrainDesign> {
    @Option(names = "--time", required = true, paramLabel = "DAY", description = "The day by which it must be reached.")
    @Nullable
    String time;

    @Option(
            names = "--degree",
            paramLabel = "U",
            description = "The degree of consolidation, as 0.9 or 90%%. Default: 0.9.")
    @Nullable
    String degree;

    @Option(names = "--min-spacing", paramLabel = "METRES", description = "The closest spacing to try. Default: 0.8.")
    @Nullable
    String minSpacing;

    @Option(names = "--max-spacing", paramLabel = "METRES", description = "The widest spacing to try. Default: 5.")
    @Nullable
    String maxSpacing;

    @Option(
            names = "--measure",
            paramLabel = "settlement|stress",
            description = "How the degree is measured. Default: settlement.")
    String measure = DegreeMeasure.SETTLEMENT.getLiteral();

    @Override
    DrainDesign addTo(Project project) {
        DrainDesign design = ClaybenchFactory.eINSTANCE.createDrainDesign();
        project.getDrainDesign().add(design);
        return design;
    }

    @Override
    void fill(DrainDesign design) throws CommandException {
        Arguments.set(design, Literals.DRAIN_DESIGN__TIME, "--time", time);
        Arguments.set(design, Literals.DRAIN_DESIGN__DEGREE, "--degree", degree);
        Arguments.set(design, Literals.DRAIN_DESIGN__MIN_SPACING, "--min-spacing", minSpacing);
        Arguments.set(design, Literals.DRAIN_DESIGN__MAX_SPACING, "--max-spacing", maxSpacing);
        Arguments.choose(design, Literals.DRAIN_DESIGN__MEASURE, "--measure", measure);
    }
}
