package org.claybench.cli.studies;

import java.io.IOException;
import java.nio.file.Path;
import org.claybench.cli.CliCommand;
import org.claybench.cli.CommandException;
import org.claybench.cli.Console;
import org.claybench.model.Analysis;
import org.claybench.model.Design;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.model.io.ProjectFile;
import org.claybench.studies.Studies;
import org.claybench.studies.run.Answer;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands of the design aids share. */
abstract class AidCommand<T extends Design> extends CliCommand {
    @Mixin
    Runner runner = new Runner();

    @Mixin
    ChartOption chart = new ChartOption();

    @Option(names = "--analysis", paramLabel = "ID", description = Arguments.ANALYSIS)
    @Nullable
    String analysis;

    @Option(
            names = "--out",
            paramLabel = "FILE.clay",
            description = "Write a copy of the project, with the design as a further analysis.")
    @Nullable
    Path out;

    /** A new design aid in the project. */
    abstract T addTo(Project project);

    /** Gives it the values of the options. */
    abstract void fill(T design) throws CommandException;

    @Override
    protected final int run(Console console) throws CommandException {
        chart.check(runner);
        Path path = out;
        if (path != null) {
            runner.input.checkOutput(path);
        }
        Project project = runner.input.load();
        Analysis original = runner.analysis(project, analysis);
        T design = addTo(project);
        design.setId(Elements.freeId(project, Studies.noun(design)));
        design.setAnalysis(original);
        fill(design);
        Answer answer = runner.run(design, new double[0], false);
        int status = runner.print(console, design, answer);
        chart.save(answer);
        if (path != null && answer.variant().isEmpty()) {
            console.warn("There is no design to add, so " + path + " was not written.");
        } else if (path != null) {
            Analysis added = answer.variant().orElseThrow().addTo(original);
            try {
                ProjectFile.write(project, path);
            } catch (IOException e) {
                throw CommandException.failed(e.getMessage());
            }
            console.note("Wrote " + path + ", with the design as analysis " + added.getId() + ".");
        }
        return status;
    }
}
