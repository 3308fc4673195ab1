package org.claybench.tests.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.claybench.analysis.Analyses;
import org.claybench.analysis.Outcome;
import org.claybench.core.Monitor;
import org.claybench.model.Analysis;
import org.claybench.model.Project;
import org.claybench.model.check.Validation;
import org.claybench.model.io.ProjectFile;
import org.claybench.model.io.ProjectFileException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("claybench.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".clay"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyAnalysisHasANameAndRuns(Path file) throws ProjectFileException {
        Project project = ProjectFile.read(file);
        assertEquals(List.of(), Validation.of(project));
        for (Analysis analysis : project.getAnalysis()) {
            Outcome outcome = Analyses.installed().prepare(analysis).run(Monitor.NONE);
            assertNotEquals(outcome.id(), outcome.label());
            assertNotEquals(0, outcome.result().at(analysis.getEndTime()).settlement(0));
        }
    }
}
