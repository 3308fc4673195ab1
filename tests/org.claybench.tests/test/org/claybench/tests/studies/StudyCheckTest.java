package org.claybench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.claybench.model.check.Finding;
import org.claybench.studies.StudyCheck;
import org.junit.jupiter.api.Test;

/** What would stop a study is found without running it. */
class StudyCheckTest {
    private static final String SWEEP = """
            <study id="s" analysis="a"><vary target="clay.kv" values="%s"/></study>
            """;

    @Test
    void findsBadValuesAtTheirField() {
        assertEquals(List.of(), check(Fixtures.linear() + SWEEP.formatted("1e-4:1e-3:3")));
        List<Finding> findings = check(Fixtures.linear() + SWEEP.formatted("1e-4:1e-3"));
        assertEquals(1, findings.size());
        assertTrue(findings.get(0).describe().contains("is not FROM:TO:COUNT"), findings::toString);
    }

    @Test
    void findsCorrelationsThatContradictEachOther() {
        List<Finding> findings = check(Fixtures.linear() + """
                <study id="s" analysis="a">
                  <uncertain target="clay.kv" cov="0.2"/>
                  <uncertain target="clay.mv" cov="0.2"/>
                  <uncertain target="clay.unitWeight" cov="0.02"/>
                  <correlation first="clay.kv" second="clay.mv" coefficient="0.9"/>
                  <correlation first="clay.kv" second="clay.unitWeight" coefficient="0.9"/>
                  <correlation first="clay.mv" second="clay.unitWeight" coefficient="-0.9"/>
                </study>
                """);
        assertEquals(1, findings.size());
        assertTrue(findings.get(0).isError() && findings.get(0).message().contains("correlations"), findings::toString);
    }

    @Test
    void leavesTheFaultsOfTheAnalysisToIt() {
        assertEquals(List.of(), check(Fixtures.LINEAR.formatted("deep") + SWEEP.formatted("1e-4, 1e-3")));
    }

    private static List<Finding> check(String body) {
        return new StudyCheck().check(Fixtures.project(body));
    }
}
