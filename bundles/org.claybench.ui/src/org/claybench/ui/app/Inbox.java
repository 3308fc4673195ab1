package org.claybench.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claybench.tables.AtomicFile;
import org.claybench.ui.session.ProjectFiles;
import org.claybench.ui.session.Settings;
import org.claybench.ui.widgets.Ui;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands the files of a second start to the window that has the workspace already. */
final class Inbox {
    private static final String LETTER = ".open";
    private static final int CHECK_MS = 700;

    private Inbox() {}

    static void post(List<Path> files) throws IOException {
        AtomicFile.write(
                Files.createDirectories(folder()).resolve(UUID.randomUUID() + LETTER),
                files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Opens what arrives, from now on. */
    static void watch(Display display) {
        java.io.File[] letters = folder().toFile().listFiles((folder, name) -> name.endsWith(LETTER));
        for (java.io.File letter : letters == null ? new java.io.File[0] : letters) {
            try {
                List<String> files = Files.readAllLines(letter.toPath());
                Files.delete(letter.toPath());
                files.forEach(file -> ProjectFiles.open(Path.of(file)));
                Ui.shell().forceActive();
            } catch (IOException e) {
                ILog.get().warn("A file from a second start could not be opened.", e);
                return;
            }
        }
        display.timerExec(CHECK_MS, () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                watch(display);
            }
        });
    }

    private static Path folder() {
        return Settings.folder("inbox");
    }
}
