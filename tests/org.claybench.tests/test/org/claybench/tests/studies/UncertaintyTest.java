package org.claybench.tests.studies;

import static org.claybench.tests.studies.Fixtures.CLAY;
import static org.claybench.tests.studies.Fixtures.METHODS;
import static org.claybench.tests.studies.Fixtures.assertHas;
import static org.claybench.tests.studies.Fixtures.linear;
import static org.claybench.tests.studies.Fixtures.number;
import static org.claybench.tests.studies.Fixtures.project;
import static org.claybench.tests.studies.Fixtures.refusal;
import static org.claybench.tests.studies.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.claybench.model.Project;
import org.claybench.model.Study;
import org.claybench.studies.run.Answer;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
    private static final String TWO =
            "<uncertain target='clay.mv' cov='0.3'/><uncertain target='fill.stage1.change' deviation='20'/>";

    private static String study(String attributes, String entries) {
        return "<study id='u' analysis='a' " + attributes + ">" + entries + "</study>";
    }

    private static String correlation(String first, String second, double coefficient) {
        return "<correlation first='" + first + "' second='" + second + "' coefficient='" + coefficient + "'/>";
    }

    /** S = mv H q. A product of lognormal numbers is lognormal, and the variances and covariance of their logarithms add. */
    @Test
    void percentilesAndProbabilityMatchTheLognormalClosedForm() {
        double first = Math.log1p(0.3 * 0.3);
        double second = Math.log1p(0.2 * 0.2);
        LogNormalDistribution exact = new LogNormalDistribution(
                -(first + second) / 2, Math.sqrt(first + second + 2 * 0.6 * Math.sqrt(first * second)));
        Answer answer = run(linear().replace("spectral", "terzaghi")
                + study("samples='1000' limit='1.5'", TWO + correlation("clay.mv", "fill.stage1.change", 0.6)));
        // Without the correlation, the 5th and 95th percentiles would be 17% and 15% off.
        for (int percent : new int[] {5, 10, 25, 50, 75, 90, 95}) {
            assertEquals(
                    1,
                    number(answer, "p" + percent + "_m") / exact.inverseCumulativeProbability(percent / 100.0),
                    0.03,
                    percent + "%");
        }
        assertEquals(exact.getNumericalMean(), number(answer, "mean_m"), 0.005);
        assertEquals(1 - exact.cumulativeProbability(1.5), number(answer, "probability_over_limit"), 0.015);
    }

    /** Terzaghi: at Tv = cv t / 25 m² below 0.1, U = √(4 Tv / π), which rises with kv and so keeps its percentiles. */
    @Test
    void percentilesDuringConsolidationMatchTerzaghi() {
        Answer answer = run(linear()
                + study(
                        "samples='200' handover='25' time='100'",
                        "<uncertain target='factor.kv' distribution='uniform' min='0.5' max='2.5'/>"));
        for (int percent : new int[] {5, 50, 95}) {
            double cv = 0.01 * (0.5 + 2 * percent / 100.0);
            assertEquals(Math.sqrt(4 * cv / 25 / Math.PI) * (10 - 5), number(answer, "p" + percent + "_m"), 5e-4);
        }
    }

    @Test
    void boundedDistributionsHaveTheirQuantiles() {
        Answer triangle = run(linear()
                + study(
                        "samples='200'",
                        "<uncertain target='factor.mv' distribution='triangular' min='0.5' max='2.5'/>"));
        assertEquals(2.5 - Math.sqrt(0.5 * 2 * 1.5), number(triangle, "p50_m"), 0.005);
        // The median of the upper half of a normal distribution is its upper quartile, 0.6745 deviations up.
        Answer half = run(linear()
                + study(
                        "samples='200'",
                        "<uncertain target='factor.mv' distribution='normal' deviation='0.2' min='1'/>"));
        assertEquals(1 + 0.6745 * 0.2, number(half, "p50_m"), 0.002);
    }

    @Test
    void theSeedDecidesTheAnswerAndTheThreadsDoNot() {
        Project project = project(
                CLAY.formatted("solver='evp'")
                        + study(
                                "samples='12'",
                                "<uncertain target='clay.kv' cov='0.5'/><uncertain target='clay.cr' distribution='uniform' min='0.05' max='1'/>"));
        Study study = project.getStudy().get(0);
        Answer one = run(study, METHODS, 1);
        Answer many = run(study, METHODS, 5);
        assertEquals(one.allTables(), many.allTables());
        assertEquals(one.warnings(), many.warnings());
        assertEquals(one.charts().get(0).table(), many.charts().get(0).table());
        study.setSeed(2);
        assertNotEquals(one.tables(), run(study, METHODS, 5).tables());
    }

    @Test
    void impossibleSamplesAreCountedAndBoundTheProbability() {
        // A quarter of the strata have cr above cc = 0.75.
        Answer answer = run(CLAY.formatted("solver='spectral'")
                + study(
                        "samples='40' limit='100'",
                        "<uncertain target='clay.cr' distribution='uniform' min='0' max='1'/>"));
        assertEquals(10, answer.failures().count());
        assertEquals(10, number(answer, "failed"));
        assertHas("cr is", answer.allTables().get(2).cell(0, "reason"));
        assertHas("If they all exceed the limit, the probability is 25%", answer.summary());
        assertHas("the 95th percentile at least", answer.warnings());
    }

    @Test
    void contradictoryCorrelationsAreNamed() {
        String entries = TWO + "<uncertain target='clay.unitWeight' cov='0.01'/><uncertain target='clay.kv' cov='1'/>"
                + correlation("clay.mv", "clay.kv", 0.9) + correlation("clay.kv", "fill.stage1.change", 0.9);
        assertHas("among clay.mv, fill.stage1.change, clay.kv contradict", refusal(linear() + study("", entries)));
    }

    @Test
    void whatCannotBeSampledIsRefused() {
        assertHas("100000", refusal(linear() + study("samples='100001'", TWO)));
        assertHas("Give a mean", refusal(linear() + study("", "<uncertain target='site.layer1.kvAtBase' cov='0.1'/>")));
        assertHas(
                "between min and max",
                refusal(linear() + study("", "<uncertain target='clay.mv' cov='0.1' min='1'/>")));
        assertHas("nothing is uncertain", refusal(linear() + study("kind='uncertainty'", "")));
    }
}
