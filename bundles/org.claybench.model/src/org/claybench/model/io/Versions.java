package org.claybench.model.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claybench.model.ClaybenchPackage;
import org.claybench.model.io.ProjectFileException.Kind;

/** Recognises a project by its namespace, and brings an older format up to this one. */
final class Versions {
    /** Entry i turns format i + 1 into the next. A change of namespace adds one class here. */
    private static final List<Consumer<XmlNode>> MIGRATIONS = List.of();

    private static final int CURRENT = MIGRATIONS.size() + 1;
    private static final Pattern NAMESPACE = Pattern.compile("urn:claybench:project:([1-9]\\d{0,8})(\\.[\\d.]+)?");

    private Versions() {}

    static void upgrade(XmlNode root, String file) throws ProjectFileException {
        MIGRATIONS.subList(version(root, file) - 1, MIGRATIONS.size()).forEach(step -> step.accept(root));
    }

    private static int version(XmlNode root, String file) throws ProjectFileException {
        String prefix = root.prefix();
        String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", "");
        String namespace = root.attributes.stream()
                .filter(attribute -> attribute.name().equals(declaration))
                .map(attribute -> attribute.value().strip())
                .findFirst()
                .orElse("");
        Matcher ours = NAMESPACE.matcher(namespace);
        int version = ours.matches() ? Integer.parseInt(ours.group(1)) : 0;
        if (version > CURRENT || version == CURRENT && ours.group(2) != null) {
            throw new ProjectFileException(
                    Kind.NEWER,
                    file,
                    root.line,
                    "a newer version of Claybench saved this file (" + namespace + "; this version reads format "
                            + CURRENT + "). Update Claybench to open it.");
        }
        if (version == 0 || !root.name.equals(prefix + "Project")) {
            throw new ProjectFileException(
                    Kind.FOREIGN,
                    file,
                    root.line,
                    "this is not a Claybench project. It begins with <" + Unread.shorten(root.name, 40) + "> in "
                            + (namespace.isEmpty() ? "no namespace" : "the namespace " + Unread.shorten(namespace, 80))
                            + ", and a project begins with <clay:Project xmlns:clay=\"" + ClaybenchPackage.eNS_URI
                            + "\">.");
        }
        return version;
    }
}
