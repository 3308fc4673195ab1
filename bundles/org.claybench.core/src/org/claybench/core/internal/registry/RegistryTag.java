package org.claybench.core.internal.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.claybench.core.CalculationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** An element of the Equinox extension registry. This class is loaded only where there is one. */
record RegistryTag(IConfigurationElement element) implements Tag {
    /** The elements of an extension point, or nothing if the registry is not running. */
    static Optional<List<Tag>> of(String point) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return registry == null ? Optional.empty() : Optional.of(wrap(registry.getConfigurationElementsFor(point)));
    }

    private static List<Tag> wrap(IConfigurationElement[] elements) {
        return Arrays.stream(elements).<Tag>map(RegistryTag::new).toList();
    }

    @Override
    public String name() {
        return element.getName();
    }

    @Override
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(element.getAttribute(name));
    }

    @Override
    public List<Tag> children() {
        return wrap(element.getChildren());
    }

    @Override
    public String provider() {
        return element.getContributor().getName();
    }

    @Override
    public Object instantiate() {
        try {
            return element.createExecutableExtension("class");
        } catch (CoreException e) {
            throw new CalculationException(
                    e.getStatus().getMessage() + " Reinstall the plug-in, or tell its author.", e);
        }
    }
}
