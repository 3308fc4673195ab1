package org.claybench.cli.commands;

import java.util.List;
import java.util.Locale;
import org.claybench.analysis.Analyses;
import org.claybench.cli.CliCommand;
import org.claybench.cli.CommandException;
import org.claybench.cli.Console;
import org.claybench.cli.FormatOption;
import org.claybench.cli.ProjectInput;
import org.claybench.model.Project;
import org.claybench.model.check.Finding;
import org.claybench.model.check.ProjectCheck;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Table;
import org.eclipse.emf.ecore.EStructuralFeature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code claybench check}: lists everything that is wrong or doubtful in a project. */
@Command(
        name = "check",
        description =
                "List a project's errors and warnings without calculating. The exit status is 2 if there is an error.",
        footer = {"", "Example: claybench check examples/vasby.clay"})
public final class CheckCommand extends CliCommand {
    @Mixin
    ProjectInput input = new ProjectInput();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Console console) throws CommandException {
        Project project = input.load();
        List<Finding> findings = ProjectCheck.after(Analyses.installed().check(project), project);
        long errors = findings.stream().filter(Finding::isError).count();
        if (format.readable()) {
            findings.forEach(finding -> console.out().print(severity(finding) + ": " + finding.describe() + "\n"));
            console.out()
                    .print(input.file() + ": " + count(errors, "error") + ", "
                            + count(findings.size() - errors, "warning") + ".\n");
        } else {
            format.print(console, table(findings));
        }
        return errors > 0 ? WRONG_INPUT : DONE;
    }

    private static Table table(List<Finding> findings) {
        Table.Builder table = Table.builder(
                "Findings",
                Column.text("severity", "Severity"),
                Column.number("line", "Line", ""),
                Column.text("place", "Place"),
                Column.text("attribute", "Attribute"),
                Column.text("message", "Message"));
        for (Finding finding : findings) {
            EStructuralFeature feature = finding.feature();
            table.row(
                    Cell.of(severity(finding)),
                    finding.line() > 0 ? Cell.of(finding.line()) : Cell.EMPTY,
                    Cell.of(finding.place()),
                    feature == null ? Cell.EMPTY : Cell.of(feature.getName()),
                    Cell.of(finding.message()));
        }
        return table.build();
    }

    private static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String count(long number, String noun) {
        return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
