package org.claybench.report;

import java.util.List;

/** A further section of every report, declared in the extension point {@code org.claybench.report.sections}. */
@FunctionalInterface
public interface ReportSection {
    /**
     * The section, beginning with its heading, or nothing where the project has nothing for it. It is called off the UI
     * thread. If it throws, the report says so and goes on.
     */
    List<Block> blocks(ReportInput input);
}
