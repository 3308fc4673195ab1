package org.claybench.report.content;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.claybench.report.ReportSection;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The sections that other bundles add. */
public final class Sections {
    /** A section that is made when a report needs it. */
    public record Entry(String id, Supplier<ReportSection> factory) {}

    private Sections() {}

    /** Those in the extension registry, in their order; none outside OSGi. */
    public static List<Entry> declared() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null) {
            return List.of();
        }
        return Arrays.stream(registry.getConfigurationElementsFor("org.claybench.report.sections"))
                .sorted(Comparator.comparingInt(element -> Integer.parseInt(element.getAttribute("order"))))
                .map(element -> new Entry(element.getAttribute("id"), () -> create(element)))
                .toList();
    }

    private static ReportSection create(IConfigurationElement element) {
        try {
            return (ReportSection) element.createExecutableExtension("class");
        } catch (CoreException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
