package org.claybench.cli.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.claybench.charts.Svg;
import org.claybench.cli.CommandException;
import org.claybench.studies.run.Answer;
import org.claybench.tables.AtomicFile;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The {@code --chart} of a command whose answer has charts. */
final class ChartOption {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;

    @Option(names = "--chart", paramLabel = "FILE.svg", description = "Also draw the main chart.")
    @Nullable
    Path file;

    /** Refuses a file that cannot be written, before any work is done. */
    void check(Runner runner) throws CommandException {
        Path path = file;
        if (path != null) {
            if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                throw CommandException.wrongInput("--chart is " + path + ", but its name must end in .svg.");
            }
            runner.input.checkOutput(path);
        }
    }

    void save(Answer answer) throws CommandException {
        Path path = file;
        if (path != null) {
            try {
                AtomicFile.write(
                        path,
                        Svg.of(
                                answer.charts().stream()
                                        .findFirst()
                                        .orElseThrow(() -> CommandException.failed(
                                                "There is nothing to draw, so " + path + " was not written.")),
                                WIDTH,
                                HEIGHT));
            } catch (IOException e) {
                throw CommandException.failed(e.getMessage());
            }
        }
    }
}
