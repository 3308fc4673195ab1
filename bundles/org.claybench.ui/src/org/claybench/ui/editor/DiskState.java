package org.claybench.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.claybench.model.io.ProjectFile;

/** What a file held when it was last read or written. A file that is missing or cannot be read has no stamp. */
record DiskState(String stamp, long checksum) {
    /** Equal to no file. */
    static final DiskState UNKNOWN = new DiskState("", -2);

    static DiskState of(Path file) {
        String stamp = stamp(file);
        java.util.zip.CRC32 sum = new java.util.zip.CRC32();
        try (InputStream in = Files.newInputStream(file)) {
            sum.update(in.readNBytes(ProjectFile.MAX_BYTES + 1));
            return new DiskState(stamp, sum.getValue());
        } catch (IOException unreadable) {
            return new DiskState(stamp, -1);
        }
    }

    /** The state now. The content is read only if the time or the size has changed. */
    DiskState latest(Path file) {
        return stamp.equals(stamp(file)) ? this : of(file);
    }

    boolean isMissing() {
        return stamp.isEmpty();
    }

    boolean sameContent(DiskState other) {
        return checksum == other.checksum;
    }

    private static String stamp(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException missing) {
            return "";
        }
    }
}
