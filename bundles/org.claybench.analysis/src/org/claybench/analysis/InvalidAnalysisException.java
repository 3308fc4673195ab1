package org.claybench.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.claybench.core.InputException;
import org.claybench.model.check.Finding;

/** An analysis cannot run. The message has a line for each error. */
public final class InvalidAnalysisException extends InputException {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> findings;

    InvalidAnalysisException(List<Finding> findings) {
        super(findings.stream().filter(Finding::isError).map(Finding::describe).collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    /** Its errors and warnings. */
    public List<Finding> findings() {
        return findings;
    }
}
