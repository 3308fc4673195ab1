package org.claybench.model.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.claybench.model.Project;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Rules that only a feature's own bundle can judge. It declares them at {@code org.claybench.model.checks}. */
public interface ProjectCheck {
    /** The findings, without any long calculation: the editor asks after every change. */
    List<Finding> check(Project project);

    /** The given findings, then the further ones of every declared check. None is declared outside OSGi. */
    static List<Finding> after(List<Finding> known, Project project) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null || !Sizes.fit(project)) {
            return List.copyOf(known);
        }
        Set<Finding> findings = new LinkedHashSet<>(known);
        for (IConfigurationElement declared : registry.getConfigurationElementsFor("org.claybench.model.checks")) {
            try {
                findings.addAll(((ProjectCheck) declared.createExecutableExtension("class")).check(project));
            } catch (CoreException e) {
                findings.add(Finding.warning(project, null, "a part of it could not be checked. " + e.getMessage()));
            }
        }
        return List.copyOf(findings);
    }
}
