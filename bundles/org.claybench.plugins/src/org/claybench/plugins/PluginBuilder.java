package org.claybench.plugins;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.tables.AtomicFile;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;

/** Compiles a folder that is laid out like the template, and packs it as a jar. It needs a JDK and nothing else. */
public final class PluginBuilder {
    private final String classPath;

    /** A builder that compiles against a class path. */
    public PluginBuilder(String classPath) {
        this.classPath = classPath;
    }

    /** A builder that compiles against the running product and its plug-ins. */
    public static PluginBuilder forProduct() {
        return new PluginBuilder(Arrays.stream(FrameworkUtil.getBundle(PluginBuilder.class)
                        .getBundleContext()
                        .getBundles())
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::getPath)
                .collect(Collectors.joining(File.pathSeparator)));
    }

    /**
     * Builds {@code FOLDER/ID.jar} from the manifest, {@code plugin.xml} and all in {@code src}.
     *
     * @param messages hears the compiler
     */
    public Path build(Path folder, PrintWriter messages) throws PluginException {
        if (!Files.isRegularFile(folder.resolve(JarFile.MANIFEST_NAME))) {
            throw new PluginException(folder + " has no " + JarFile.MANIFEST_NAME
                    + ". Name a plug-in's folder, such as 'claybench new-plugin' writes.");
        }
        try {
            Path classes = Files.createTempDirectory("claybench-classes");
            try {
                return build(folder, classes, messages);
            } finally {
                try (Stream<Path> tree = Files.walk(classes)) {
                    tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException failure) {
            throw new PluginException(folder + " cannot be built: " + failure.getMessage(), failure);
        }
    }

    private Path build(Path folder, Path classes, PrintWriter messages) throws IOException, PluginException {
        // A manifest's last line counts only if it is ended.
        String headers = Files.readString(folder.resolve(JarFile.MANIFEST_NAME)).stripTrailing() + "\n";
        Manifest manifest = new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8)));
        manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        Path extensions = folder.resolve("plugin.xml");
        String id = PluginJar.of(folder, manifest.getMainAttributes(), Files.exists(extensions))
                .id();

        Map<String, Path> content = filesIn(folder.resolve("src"));
        List<Path> sources =
                content.values().stream().filter(PluginBuilder::isSource).toList();
        if (sources.isEmpty()) {
            throw new PluginException(folder.resolve("src") + " holds no Java files.");
        }
        compile(sources, classes, messages);
        content.values().removeIf(PluginBuilder::isSource);
        content.putAll(filesIn(classes));
        if (Files.exists(extensions)) {
            content.put("plugin.xml", extensions);
        }

        Path jar = folder.resolve(id + ".jar");
        AtomicFile.write(jar, out -> {
            JarOutputStream zip = new JarOutputStream(out, manifest);
            for (Map.Entry<String, Path> entry : content.entrySet()) {
                zip.putNextEntry(new JarEntry(entry.getKey()));
                Files.copy(entry.getValue(), zip);
            }
            zip.finish();
        });
        return jar;
    }

    private void compile(List<Path> sources, Path classes, PrintWriter messages) throws PluginException {
        ToolProvider javac = ToolProvider.findFirst("javac")
                .orElseThrow(() -> new PluginException("Building a plug-in needs a JDK, but the Java in "
                        + System.getProperty("java.home") + " has no compiler. Set JAVA_HOME to a JDK 17 or later."));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-g", "-proc:none"));
        arguments.addAll(List.of("-implicit:none", "-cp", classPath, "-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toAbsolutePath().toString()));
        int status = javac.run(messages, messages, arguments.toArray(new String[0]));
        messages.flush();
        if (status != 0) {
            throw new PluginException("The sources do not compile; the compiler's messages are above.");
        }
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".java");
    }

    /** The files under a folder, by their names in a jar. */
    private static Map<String, Path> filesIn(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                tree.filter(Files::isRegularFile)
                        .forEach(file ->
                                files.put(folder.relativize(file).toString().replace('\\', '/'), file));
            }
        }
        return files;
    }
}
