package org.claybench.cli.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.claybench.cli.CommandException;
import org.claybench.cli.Console;
import org.claybench.cli.FormatOption;
import org.claybench.lab.project.Addition;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Element;
import org.claybench.model.Profile;
import org.claybench.model.Project;
import org.claybench.model.check.Validation;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.tables.Table;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where an import goes. Without a project it is only shown. */
final class Destination {
    @Option(
            names = "--into",
            paramLabel = "PROJECT",
            description =
                    "Add it to this project, which is made if it does not exist." + " Without this, it is only shown.")
    String into = "";

    @Option(names = "--name", paramLabel = "NAME", description = "Its name; the id is made from that.")
    String name = "";

    @Mixin
    FormatOption format = new FormatOption();

    Project project() throws CommandException {
        return into.isEmpty() || Files.notExists(Path.of(into))
                ? ClaybenchFactory.eINSTANCE.createProject()
                : LabIo.open(Path.of(into));
    }

    Element add(Addition addition, Project project) {
        return addition.addTo(project, name.isEmpty() ? addition.name() : name);
    }

    /** Shows what was read and, if there is a project to take it, saves that and reports what the element still needs. */
    void finish(Console console, Table preview, Element element) {
        if (into.isEmpty()) {
            format.print(console, preview);
            console.note("Nothing was saved. Add --into PROJECT to keep it.");
            return;
        }
        Project project = Elements.project(element);
        LabIo.save(project, Path.of(into));
        format.print(console, preview);
        List<EObject> parts = new ArrayList<>(List.of(element));
        if (element instanceof Profile profile) {
            profile.getLayer().forEach(layer -> parts.add(layer.getSoil()));
        }
        Validation.of(project).stream()
                .filter(finding -> EcoreUtil.isAncestor(parts, finding.element()))
                .forEach(finding -> console.warn(finding.describe()));
        console.note("Saved " + Labels.place(element) + " in " + into + ".");
    }
}
