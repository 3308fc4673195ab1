package org.claybench.model.io;

/** A file that cannot be opened as a project. The message names the file, the line and the mend. */
public final class ProjectFileException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Why the file was refused. */
    public enum Kind {
        UNREADABLE,
        DAMAGED,
        FOREIGN,
        TOO_LARGE,
        NEWER
    }

    private final Kind kind;
    private final int line;

    ProjectFileException(Kind kind, String file, int line, String problem) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + problem);
        this.kind = kind;
        this.line = Math.max(line, 0);
    }

    public Kind kind() {
        return kind;
    }

    /** The line at fault, or 0 where the whole file is. */
    public int line() {
        return line;
    }
}
