package org.claybench.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.claybench.cli.Cli;
import org.claybench.cli.Console;
import org.claybench.cli.commands.RunCommand;
import org.claybench.model.Analysis;
import org.claybench.model.Project;
import org.claybench.model.io.ProjectFile;
import org.claybench.model.target.Target;
import org.junit.jupiter.api.Test;

/** Any number in any place of a project ends in results or in a message for the user. */
class ExtremeValuesTest {
    private static final int ROUNDS = Integer.getInteger("claybench.extremes", 30);
    private static final Path FILE = Path.of(
            System.getProperty("claybench.root"), "tests/org.claybench.tests/data/format/every-element-0.1.0.clay");
    private static final List<String> VALUES =
            List.of("0", "-1", "1e-29", "1e-9", "0.5", "1e4", "1e14", "-1e14", "1e300");

    @Test
    void noNumberEndsInAFaultOfTheProgram() throws Exception {
        Project project = ProjectFile.read(FILE);
        Random random = new Random(1);
        List<String> faults = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Analysis analysis =
                    project.getAnalysis().get(round % project.getAnalysis().size());
            List<Target> targets = Target.numeric(analysis);
            String change = targets.get(random.nextInt(targets.size())).path() + "="
                    + VALUES.get(random.nextInt(VALUES.size()));
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = Cli.execute(
                    new RunCommand(),
                    Console.of(out, err),
                    FILE.toString(),
                    "--analysis",
                    analysis.getId(),
                    "--set",
                    change,
                    "--times",
                    "50,5000",
                    "--format",
                    "csv");
            boolean answered = status == 0
                    ? out.toString().lines().count() == 3
                    : err.toString().contains("error: ");
            if (!answered || (out + "\n" + err).matches("(?s).*(NaN|Infinity|Exception|A fault in Claybench).*")) {
                faults.add(analysis.getId() + " with " + change + ": "
                        + err.toString().lines().reduce("", (first, last) -> last));
            }
        }
        assertEquals(List.of(), faults);
    }
}
