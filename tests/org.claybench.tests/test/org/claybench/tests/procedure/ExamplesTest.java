package org.claybench.tests.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.junit.jupiter.api.Test;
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

    /** Near a small creep limit the creep of one step underflows. A lower limit can only lessen the settlement. */
    @Test
    void vasbySettlesLessAsItsCreepLimitFalls() throws ProjectFileException {
        Project project = ProjectFile.read(Path.of(System.getProperty("claybench.root"), "examples", "vasby.clay"));
        Analysis coupled = project.getAnalysis().get(2);
        double before = Double.POSITIVE_INFINITY;
        for (int halving = 0; halving < 5; halving++) {
            double settlement = Analyses.installed()
                    .prepare(coupled)
                    .run(Monitor.NONE)
                    .result()
                    .at(20_090)
                    .settlement(0);
            assertTrue(settlement > 0 && settlement < before, "After " + halving + " halvings: " + settlement);
            before = settlement;
            project.getSoil().forEach(soil -> soil.setCreepLimit(soil.getCreepLimit() / 2));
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
