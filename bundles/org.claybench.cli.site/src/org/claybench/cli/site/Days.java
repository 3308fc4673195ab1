package org.claybench.cli.site;

import java.util.ArrayList;
import java.util.List;
import org.claybench.cli.CommandException;
import org.claybench.cli.NumberList;
import org.claybench.model.Analysis;
import org.claybench.model.fields.Elements;
import org.claybench.tables.Dates;
import picocli.CommandLine.Option;

/** The {@code --times} of a command that shows the end time unless it is told otherwise. */
final class Days {
    @Option(
            names = {"--times", "--time"},
            paramLabel = "T,T",
            description = "Days, times with a unit (50years), or dates if the project has a start date."
                    + " Default: the end time.")
    List<String> times = new ArrayList<>();

    double[] of(Analysis analysis) throws CommandException {
        return times.isEmpty()
                ? new double[] {analysis.getEndTime()}
                : NumberList.parse(
                        "--times",
                        times,
                        text -> Elements.startDate(Elements.project(analysis))
                                .map(start -> Dates.parseDay(text, start))
                                .orElseGet(() -> Dates.parseDay(text, null)));
    }
}
