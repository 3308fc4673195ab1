package org.claybench.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported packages keep the promises in the baseline. {@code ./check -Dclaybench.recordApi} rewrites it. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("claybench.root"));
    private static final Path CORE = ROOT.resolve("bundles/org.claybench.core");
    private static final Path BASELINE = ROOT.resolve("releng/api/baseline.txt");

    @Test
    void coreKeepsItsPromises() throws IOException, ClassNotFoundException {
        SortedSet<String> current = new TreeSet<>();
        for (String export : publicExports(CORE)) {
            String name = export.split(";")[0];
            current.add(name + " is exported, in major version " + export.replaceFirst(".*version=\"(\\d+).*", "$1"));
            for (Path source : list(CORE.resolve("src").resolve(name.replace('.', '/')))) {
                String file = source.getFileName().toString();
                if (file.matches("\\w+\\.java")) {
                    current.addAll(Signatures.of(Class.forName(name + "." + file.replace(".java", ""))));
                }
            }
        }
        if (Boolean.getBoolean("claybench.recordApi")) {
            Files.writeString(BASELINE, String.join("\n", current) + "\n");
        }
        assertEquals("", String.join("\n", Signatures.breaks(Set.copyOf(Files.readAllLines(BASELINE)), current)));
    }

    @Test
    void noOtherBundleExportsAPromise() throws IOException {
        for (Path bundle : list(ROOT.resolve("bundles"))) {
            if (bundle.getFileName().toString().startsWith("org.claybench.") && !bundle.equals(CORE)) {
                assertEquals(List.of(), publicExports(bundle), "mark these x-internal in " + bundle.getFileName());
            }
        }
    }

    @Test
    void theCheckTellsBreakingChangesFromAdditions() {
        assertEquals(List.of(), breaksOnBecoming(WithDefault.class));
        assertFalse(breaksOnBecoming(WithDuty.class).isEmpty());
        assertFalse(breaksOnBecoming(Retyped.class).isEmpty());
    }

    private static List<String> breaksOnBecoming(Class<?> changed) {
        return Signatures.breaks(
                Signatures.of(Original.class),
                Signatures.of(changed).stream()
                        .map(line -> line.replace(changed.getName(), Original.class.getName()))
                        .collect(Collectors.toSet()));
    }

    private static List<String> publicExports(Path bundle) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            String header =
                    Objects.toString(new Manifest(in).getMainAttributes().getValue("Export-Package"), "");
            return Arrays.stream(header.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"))
                    .map(String::strip)
                    .filter(export -> !export.isEmpty() && !export.matches(".*x-(internal|friends).*"))
                    .toList();
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    public interface Original {
        double at(double depth);
    }

    public interface WithDefault {
        double at(double depth);

        default double top() {
            return at(0);
        }
    }

    public interface WithDuty {
        double at(double depth);

        double top();
    }

    public interface Retyped {
        double at(float depth);
    }
}
