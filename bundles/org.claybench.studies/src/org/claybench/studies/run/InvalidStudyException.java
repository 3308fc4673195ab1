package org.claybench.studies.run;

import java.util.List;
import java.util.stream.Collectors;
import org.claybench.core.InputException;
import org.claybench.model.check.Finding;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A study cannot run. The message has a line for each error. */
public final class InvalidStudyException extends InputException {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> findings;

    public InvalidStudyException(List<Finding> findings) {
        super(findings.stream().filter(Finding::isError).map(Finding::describe).collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    public InvalidStudyException(EObject element, @Nullable EStructuralFeature feature, String message) {
        this(List.of(Finding.error(element, feature, message)));
    }

    /** Its errors and warnings, at their places in the study or in its analysis. */
    public List<Finding> findings() {
        return findings;
    }
}
