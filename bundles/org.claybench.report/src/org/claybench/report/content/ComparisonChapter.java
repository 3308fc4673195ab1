package org.claybench.report.content;

import java.util.ArrayList;
import java.util.List;
import org.claybench.analysis.Outcome;
import org.claybench.charts.results.ChartSettings;
import org.claybench.charts.results.ResultChart;
import org.claybench.compare.Comparison;
import org.claybench.compare.ComparisonSettings;
import org.claybench.compare.InputDifferences;
import org.claybench.core.MethodInfo;
import org.claybench.report.Block;
import org.claybench.report.ReportInput;
import org.claybench.tables.Table;

/** The analyses side by side, where there are several. */
final class ComparisonChapter {
    /** With more, they are different problems rather than variants, and a list would only repeat the input. */
    private static final int MOST_DIFFERENCES = 40;

    private ComparisonChapter() {}

    /** Samples the results, which runs their solvers' code. */
    static List<Block> of(ReportInput input) {
        List<Outcome> outcomes = input.outcomes();
        if (outcomes.size() < 2) {
            return List.of();
        }

        ChartSettings settings = ChartSettings.of(input.units());
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("Comparison")));
        blocks.add(Block.chart(ResultChart.SETTLEMENT.of(outcomes, settings)));
        Comparison comparison = Comparison.of(outcomes, reference(outcomes), ComparisonSettings.DEFAULT);
        blocks.add(Block.table(Grids.without(comparison.table(input.units()), "Run time")));
        blocks.add(Block.paragraph(Comparison.DEFINITIONS.replaceFirst(" Run time.*", "")));
        blocks.add(Block.chart(comparison.differenceChart(settings)));
        Table differences = InputDifferences.table(
                input.analyses(),
                outcomes.stream().map(Outcome::label).toList(),
                input.engine().methods(),
                input.units());
        int count = differences.rows().size();
        if (count == 0 || count > MOST_DIFFERENCES) {
            blocks.add(Block.paragraph(
                    count == 0
                            ? "Their inputs are the same."
                            : "They differ in " + count + " inputs. The next section gives them all."));
        } else {
            blocks.add(Block.table(differences));
        }
        return blocks;
    }

    /** The first whose solver is declared to check the others, or else the first of all. */
    private static Outcome reference(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.prepared().calculation().solver().role() == MethodInfo.Role.REFERENCE)
                .findFirst()
                .orElse(outcomes.get(0));
    }
}
