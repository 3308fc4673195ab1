package org.claybench.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * The folder in which the OSGi framework keeps its state for one run.
 *
 * <p>Each run has its own, so runs side by side share nothing that they write. It begins as a copy of the state that
 * an earlier run left, which spares resolving the bundles and reading their extensions again.
 */
final class ConfigurationArea {
    private static final Duration ABANDONED_AFTER = Duration.ofDays(30);

    private final Path folder;
    private final Path saved;

    /** Opens a private copy of the state that is saved in {@code cache} under {@code kind} and {@code key}. */
    ConfigurationArea(Path cache, String kind, String key) throws IOException {
        saved = cache.resolve(kind + "-" + key);
        folder = createPrivateFolder(cache);
        if (Files.isDirectory(saved)) {
            try {
                copy(saved, folder);
            } catch (IOException | UncheckedIOException replacedMeanwhile) {
                delete(folder.toFile());
                Files.createDirectories(folder);
            }
        }
    }

    Path folder() {
        return folder;
    }

    /** Keeps this run's state for later runs, unless another's is there. Call it after a clean shutdown only. */
    void save() throws IOException {
        if (Files.exists(saved) || !folder.toFile().renameTo(saved.toFile())) {
            return;
        }
        String kind = saved.getFileName().toString().replaceFirst("-.*", "-");
        long abandoned = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
        for (Path other : Installation.list(saved.getParent())) {
            String name = other.getFileName().toString();
            boolean superseded = name.startsWith(kind) && !other.equals(saved);
            if (superseded || name.startsWith("run-") && other.toFile().lastModified() < abandoned) {
                // Renamed first, so that a run which is copying it fails instead of taking half.
                File doomed = new File(folder + "-" + name);
                if (other.toFile().renameTo(doomed)) {
                    delete(doomed);
                }
            }
        }
    }

    void discard() {
        delete(folder.toFile());
    }

    private static Path createPrivateFolder(Path cache) throws IOException {
        try {
            String name = "run-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
            return Files.createDirectory(Files.createDirectories(cache).resolve(name));
        } catch (IOException readOnlyHome) {
            return Files.createTempDirectory("claybench-");
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path source : tree.skip(1).toList()) {
                Files.copy(source, to.resolve(from.relativize(source)));
            }
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
