package org.claybench.tests.studies;

import static org.claybench.tests.studies.Fixtures.CLAY;
import static org.claybench.tests.studies.Fixtures.METHODS;
import static org.claybench.tests.studies.Fixtures.assertHas;
import static org.claybench.tests.studies.Fixtures.example;
import static org.claybench.tests.studies.Fixtures.linear;
import static org.claybench.tests.studies.Fixtures.number;
import static org.claybench.tests.studies.Fixtures.project;
import static org.claybench.tests.studies.Fixtures.refusal;
import static org.claybench.tests.studies.Fixtures.run;
import static org.claybench.tests.studies.Fixtures.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.claybench.model.Project;
import org.claybench.model.io.ProjectFile;
import org.claybench.model.io.ProjectFileException;
import org.claybench.model.target.Target;
import org.claybench.model.target.TargetException;
import org.claybench.studies.run.Answer;
import org.claybench.tables.Cell;
import org.claybench.tables.Table;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static String sweep(String attributes, String... targetsAndValues) {
        StringBuilder text = new StringBuilder("<study id='s' analysis='a' " + attributes + ">");
        for (int i = 0; i < targetsAndValues.length; i += 2) {
            text.append("<vary target='")
                    .append(targetsAndValues[i])
                    .append("' values='")
                    .append(targetsAndValues[i + 1])
                    .append("'/>");
        }
        return text + "</study>";
    }

    @Test
    void everyCombinationEndsAtMvTimesThicknessTimesLoad() {
        Project project = project(linear()
                + sweep(
                        "",
                        "clay.mv",
                        "1e-4:1e-3:3:log",
                        "site.layer1.thickness",
                        "x0.5, 800 cm",
                        "factor.change",
                        "0.5:1.5:3"));
        String before = ProjectFile.text(project);
        Table table = run(project).tables().get(0);
        assertEquals(18, table.rows().size());
        for (int row = 0; row < 18; row++) {
            double mv = 1e-4 * Math.pow(10, row / 6 / 2.0);
            double thickness = row / 3 % 2 == 0 ? 5 : 8;
            assertEquals(mv, number(table, row, "clay.mv"), 1e-15);
            assertEquals(mv * thickness * 50 * (1 + row % 3), number(table, row, "settlement_m"), 1e-9);
        }
        assertEquals(before, ProjectFile.text(project));
    }

    @Test
    void optionsAndMethodsVaryAsIfTheyWereSet() throws TargetException {
        String base = CLAY.formatted("solver='spectral' creep='simplified-b'");
        Table table = run(base
                        + sweep(
                                "together='true'",
                                "a.alpha",
                                "0.5,0.9",
                                "a.solver",
                                "spectral,terzaghi",
                                "a.drains",
                                "none,pvd"))
                .tables()
                .get(0);
        Project second = project(base);
        for (String assignment : List.of("a.alpha=0.9", "a.solver=terzaghi", "a.drains=pvd")) {
            Target.assign(second, assignment);
        }
        assertEquals(2, table.rows().size());
        assertEquals(solve(second.getAnalysis().get(0)).at(18250).settlement(0), number(table, 1, "settlement_m"));
    }

    @Test
    void anImpossibleRunKeepsItsRowAndItsReason() {
        Answer answer = run(CLAY.formatted("solver='spectral'") + sweep("", "clay.cr", "0.05,0.9"));
        assertEquals(1, answer.failures().count());
        assertEquals(Cell.EMPTY, answer.tables().get(0).cell(1, "settlement_m"));
        assertHas("cr is 0.9", answer.tables().get(0).cell(1, "error"));
    }

    @Test
    void badValuesAreRefusedBeforeAnyRun() {
        String other = "<soil id='other' unitWeight='16' mv='0.001' kv='1'/>";
        assertHas("has no attribute \"kw\"", refusal(linear() + sweep("", "clay.kw", "1,2")));
        assertHas("no attribute or option \"alpha\"", refusal(linear() + sweep("", "a.alpha", "0:1:3")));
        assertHas("not used", refusal(linear() + other + sweep("", "other.kv", "1,2")));
        assertHas("COUNT", refusal(linear() + sweep("", "clay.kv", "1:2:2.5")));
        assertHas("COUNT", refusal(linear() + sweep("", "clay.kv", "1:2:2000000000")));
        assertHas("above 0", refusal(linear() + sweep("", "clay.kv", "0:2:3:log")));
        assertHas("NaN", refusal(linear() + sweep("", "clay.kv", "NaN")));
        assertHas("both set", refusal(linear() + sweep("", "clay.kv", "1,2", "factor.kv", "1,2")));
        assertHas("same count", refusal(linear() + sweep("together='true'", "clay.kv", "1,2", "clay.mv", "1,2,3")));
        assertHas("the limit is 100000", refusal(linear() + sweep("", "clay.kv", "1:2:1000", "clay.mv", "1:2:1000")));
    }

    @Test
    void aTornadoRanksBySwing() {
        // S = mv H q at the end, whatever kv is.
        Table table = run(linear()
                        + sweep(
                                "kind='tornado'",
                                "clay.kv",
                                "x0.5,x2",
                                "clay.mv",
                                "x0.9,x1.1",
                                "fill.stage1.change",
                                "130,80,90"))
                .tables()
                .get(0);
        assertEquals(Cell.of("fill.stage1.change"), table.cell(0, "target"));
        assertEquals(0.8, number(table, 0, "settlement_at_low_m"), 1e-9);
        assertEquals(1.3, number(table, 0, "settlement_at_high_m"), 1e-9);
        assertEquals(0.2, number(table, 1, "swing_m"), 1e-9);
        assertEquals(0, number(table, 2, "swing_m"), 1e-9);
    }

    /** Chen, Feng and Yin (2021), section 5: the order of the curves in Figs. 14 to 16. */
    @Test
    void theExampleRepeatsThePapersFindings() throws ProjectFileException {
        Project project = ProjectFile.read(example("vasby-studies.clay"));
        double original = solve(project.getAnalysis().get(0)).at(20090).settlement(0);
        int[][] ascending = {{0, 1, 2, 3}, {0, 3, 1, 2}, {1, 2, 0}};
        int[] originalRun = {2, 3, 2};
        for (int study = 0; study < ascending.length; study++) {
            Table table =
                    run(project.getStudy().get(study), METHODS, 2).tables().get(0);
            assertEquals(original, number(table, originalRun[study], "settlement_m"), 1e-12);
            for (int i = 1; i < ascending[study].length; i++) {
                assertTrue(number(table, ascending[study][i - 1], "settlement_m")
                        < number(table, ascending[study][i], "settlement_m"));
            }
        }
    }
}
