package org.claybench.core.internal.registry;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the plug-ins declare.
 *
 * @param extensions the sound declarations, the product's own first so that no plug-in displaces one
 * @param faults why the others were left out
 */
public record Declarations(List<Extension> extensions, List<String> faults) {
    private static final String SOLVERS = "org.claybench.core.solvers";
    private static final String CREEP = "org.claybench.core.creepMethods";

    /** Reads the extension registry or, without one, the class path. */
    public static Declarations read() {
        List<String> faults = new ArrayList<>();
        List<Tag> tags = new ArrayList<>(fromRegistry().orElseGet(() -> fromClassPath(faults)));
        tags.sort(Comparator.comparing((Tag tag) -> !tag.provider().startsWith("org.claybench."))
                .thenComparing(Tag::provider));
        List<Extension> extensions = new ArrayList<>();
        for (Tag tag : tags) {
            try {
                extensions.add(new Extension(MethodTags.method(tag), tag::instantiate));
            } catch (IllegalArgumentException e) {
                faults.add("Plug-in " + tag.provider() + " declares a method wrongly, so it is left out: "
                        + e.getMessage() + ". Its author must mend its plugin.xml.");
            }
        }
        return new Declarations(extensions, faults);
    }

    private static Optional<List<Tag>> fromRegistry() {
        try {
            Class.forName("org.eclipse.core.runtime.RegistryFactory");
        } catch (ClassNotFoundException | SecurityException e) {
            return Optional.empty();
        }
        return RegistryTag.of(SOLVERS)
                .map(solvers -> Stream.concat(solvers.stream(), RegistryTag.of(CREEP).orElseThrow().stream())
                        .toList());
    }

    private static List<Tag> fromClassPath(List<String> faults) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        List<Tag> tags = new ArrayList<>();
        for (URL file : loader.resources("plugin.xml").toList()) {
            try {
                FileTag.read(file, loader).children().stream()
                        .filter(tag -> Set.of(SOLVERS, CREEP)
                                .contains(tag.attribute("point").orElse("")))
                        .forEach(extension -> tags.addAll(extension.children()));
            } catch (IOException e) {
                faults.add(file + " cannot be read, so its methods are left out: " + e.getMessage());
            }
        }
        return tags;
    }
}
