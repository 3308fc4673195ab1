package org.claybench.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.ui.session.Sessions;
import org.claybench.ui.session.Settings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The platform's file dialogs. They start in the folder of the project in front. */
final class FileDialogs {
    private static final String FOLDER = "folder";
    private static final AtomicReference<Path> NEXT_FILE = new AtomicReference<>();

    private FileDialogs() {}

    static Optional<Path> open(String title, String... extensions) {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN);
        dialog.setFilterExtensions(
                Stream.of(extensions)
                        .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")),
                "*");
        dialog.setFilterNames(String.join(", ", extensions) + " files", "All files");
        return choose(dialog, title);
    }

    static Optional<Path> save(String title, String suggestedName, String... extensions) {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(
                Stream.of(extensions).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(endsIn(suggestedName, extensions) ? suggestedName : suggestedName + "." + extensions[0]);
        return choose(dialog, title).flatMap(file -> {
            if (endsIn(file.toString(), extensions)) {
                return Optional.of(file);
            }
            Path whole = Path.of(file + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
            boolean free = !Files.exists(whole)
                    || Ui.ask(title, whole.getFileName() + " exists. Replace it?", "Replace", "Cancel") == 0;
            return free ? Optional.of(whole) : Optional.empty();
        });
    }

    static void answerNext(Path file) {
        NEXT_FILE.set(file);
    }

    private static Optional<Path> choose(FileDialog dialog, String title) {
        Path answer = NEXT_FILE.getAndSet(null);
        if (answer != null) {
            return Optional.of(answer);
        }
        dialog.setText(title);
        dialog.setFilterPath(Sessions.active()
                .map(session -> String.valueOf(session.file().getParent()))
                .orElse(Settings.get(FOLDER, System.getProperty("user.dir"))));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(file -> Settings.put(FOLDER, String.valueOf(file.getParent())));
        return chosen;
    }

    private static boolean endsIn(String name, String... extensions) {
        return Stream.of(extensions)
                .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
    }
}
