package org.claybench.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.claybench.model.check.Finding;

/** Where a command writes: results to one stream, and everything else to the other. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> reported = new HashSet<>();

    private Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    public static Console of(Writer out, Writer err) {
        return new Console(printer(out), printer(err));
    }

    /** For results only. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    public void error(String message) {
        note("error: " + message);
    }

    /** A line on standard error, after the results so far. Control characters in users' text cannot reach the terminal. */
    public void note(String message) {
        out.flush();
        err.print(message.replaceAll("[\\p{Cc}&&[^\n]]", " ") + "\n");
        err.flush();
    }

    /** Prints each finding with its file and line, once only, however many analyses share it. */
    public void report(Path file, List<Finding> findings) {
        for (Finding finding : findings) {
            String text = file + (finding.line() > 0 ? ", " : ": ") + finding.describe();
            if (reported.add(text)) {
                note((finding.isError() ? "error: " : "warning: ") + text);
            }
        }
    }

    /** Flushes both streams, and gives the status: a failure if the results could not all be written. */
    int finish(int status) {
        if (out.checkError()) {
            error("The output was cut short: the disk is full, or its reader stopped.");
            return Math.max(status, CliCommand.FAILED);
        }
        err.flush();
        return status;
    }

    private static PrintWriter printer(Writer writer) {
        return writer instanceof PrintWriter printer ? printer : new PrintWriter(writer);
    }
}
