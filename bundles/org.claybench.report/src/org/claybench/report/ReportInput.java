package org.claybench.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.claybench.analysis.Analyses;
import org.claybench.analysis.Outcome;
import org.claybench.core.Monitor;
import org.claybench.model.Analysis;
import org.claybench.model.Project;
import org.claybench.tables.UnitSystem;

/**
 * What a section is given. It must not change the project.
 *
 * @param analyses those that were chosen and ran
 * @param outcomes their results, in the same order
 * @param engine runs further analyses
 */
public record ReportInput(
        Project project,
        List<Analysis> analyses,
        List<Outcome> outcomes,
        Analyses engine,
        UnitSystem units,
        Monitor monitor) {
    public ReportInput {
        analyses = List.copyOf(analyses);
        outcomes = List.copyOf(outcomes);
    }

    /** The analysis's result, if it is in the report. */
    public Optional<Outcome> outcome(Analysis analysis) {
        int index = analyses.indexOf(analysis);
        return index < 0 ? Optional.empty() : Optional.of(outcomes.get(index));
    }

    public BooleanSupplier cancelled() {
        return monitor::isCancelled;
    }
}
