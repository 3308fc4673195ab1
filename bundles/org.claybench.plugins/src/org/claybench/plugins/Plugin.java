package org.claybench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claybench.core.MethodInfo;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Table;

/**
 * A jar in the user's plug-in folder.
 *
 * @param id its symbolic name, or its file's name if it has none
 * @param version its version; empty if it cannot be read
 * @param methods the solvers and creep methods that it adds
 * @param problem why it is not loaded, if it is not
 */
public record Plugin(String id, String version, Path file, List<MethodInfo> methods, Optional<String> problem) {
    /** A row for each plug-in. */
    public static Table table(List<Plugin> plugins) {
        Table.Builder table = Table.builder(
                "Plug-ins",
                Column.text("id", "Plug-in"),
                Column.text("version", "Version"),
                Column.text("methods", "Methods"),
                Column.text("status", "Status"),
                Column.text("file", "File"));
        for (Plugin plugin : plugins) {
            table.row(
                    Cell.of(plugin.id),
                    Cell.of(plugin.version),
                    Cell.of(plugin.methodsText()),
                    Cell.of(plugin.status()),
                    Cell.of(plugin.file.toString()));
        }
        return table.build();
    }

    /** Its methods in a line, such as "solver laplace, creep method buisman". */
    public String methodsText() {
        return methods.stream()
                .map(method -> (method.kind() == MethodInfo.Kind.CREEP ? "creep method " : "solver ") + method.id())
                .collect(Collectors.joining(", "));
    }

    /** "Loaded", or the reason why not. */
    public String status() {
        return problem.map(reason -> "Not loaded. " + reason).orElse("Loaded");
    }
}
