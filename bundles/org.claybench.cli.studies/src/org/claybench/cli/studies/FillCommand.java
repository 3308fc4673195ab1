package org.claybench.cli.studies;

import org.claybench.cli.CommandException;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.FillDesign;
import org.claybench.model.Project;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code claybench design fill}. */
@Command(
        name = "fill",
        description =
                "Finds the thickness of fill whose top settles to a level, allowing for what sinks below the water table.",
        footer = {"", "Example:", "  claybench design fill examples/embankment-design.clay --analysis evp --level 2"})
public final class FillCommand extends AidCommand<FillDesign> {
    @Option(
            names = "--level",
            required = true,
            paramLabel = "METRES",
            description = "The height of the settled top above the original ground.")
    @Nullable
    String level;

    @Option(
            names = "--time",
            paramLabel = "DAY",
            description = "The day on which it must be there. Default: the end time.")
    @Nullable
    String time;

    @Option(names = "--unit-weight", paramLabel = "KN/M3", description = "Of the fill. Default: 20.")
    @Nullable
    String unitWeight;

    @Option(
            names = "--saturated-unit-weight",
            paramLabel = "KN/M3",
            description = "Of the fill below the water table. Default: the unit weight.")
    @Nullable
    String saturatedUnitWeight;

    @Option(names = "--max-height", paramLabel = "METRES", description = "The thickest fill to try. Default: 20.")
    @Nullable
    String maxHeight;

    @Option(
            names = "--load",
            paramLabel = "N",
            description = "The load that is the fill, whose stages are scaled. Default: 1.")
    @Nullable
    String load;

    @Override
    FillDesign addTo(Project project) {
        FillDesign design = ClaybenchFactory.eINSTANCE.createFillDesign();
        project.getFillDesign().add(design);
        return design;
    }

    @Override
    void fill(FillDesign design) throws CommandException {
        Arguments.set(design, Literals.FILL_DESIGN__LEVEL, "--level", level);
        Arguments.set(design, Literals.FILL_DESIGN__TIME, "--time", time);
        Arguments.set(design, Literals.FILL_DESIGN__UNIT_WEIGHT, "--unit-weight", unitWeight);
        Arguments.set(
                design, Literals.FILL_DESIGN__SATURATED_UNIT_WEIGHT, "--saturated-unit-weight", saturatedUnitWeight);
        Arguments.set(design, Literals.FILL_DESIGN__MAX_HEIGHT, "--max-height", maxHeight);
        Arguments.set(design, Literals.FILL_DESIGN__LOAD, "--load", load);
    }
}
