package org.claybench.report;

import java.nio.file.Path;
import java.util.List;
import org.claybench.model.Analysis;

/**
 * What came of a report or an export.
 *
 * @param files what was written; nothing if no analysis ran
 * @param failures the analyses that are left out
 * @param warnings of the methods, and about the report itself
 */
public record ReportResult(List<Path> files, List<Failure> failures, List<String> warnings) {
    /** An analysis that could not run. The cause's message is for the user. */
    public record Failure(Analysis analysis, RuntimeException cause) {}

    public ReportResult {
        files = List.copyOf(files);
        failures = List.copyOf(failures);
        warnings = List.copyOf(warnings);
    }
}
