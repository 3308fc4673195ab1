package org.claybench.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claybench.analysis.Analyses;
import org.claybench.analysis.Times;
import org.claybench.model.Analysis;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.tables.Dates;
import picocli.CommandLine.Option;

/** The {@code --times} of a command that prints results through time. */
public final class TimesOption {
    @Option(
            names = "--times",
            paramLabel = "T,T",
            description =
                    "Days, or times with a unit (50years), dates if the project has a start date, or FROM:TO:COUNT."
                            + " They may go past the end time. Default: round days up to it.")
    List<String> times = new ArrayList<>();

    public boolean given() {
        return !times.isEmpty();
    }

    /** The days that were asked for, in that order; none if the option was left out. */
    public double[] given(Project project) throws CommandException {
        return parse("--times", times, project);
    }

    /** The days in the values of any option. */
    public static double[] parse(String option, List<String> values, Project project) throws CommandException {
        Optional<LocalDate> start = Elements.startDate(project);
        return NumberList.parse(option, values, text -> Dates.parseDay(text, start.isPresent() ? start.get() : null));
    }

    /** The days that were asked for, or else round days up to the analysis's end time. */
    public double[] of(Analysis analysis) throws CommandException {
        return given()
                ? given(Elements.project(analysis))
                : Times.round(Analyses.installed().prepare(analysis).problem());
    }
}
