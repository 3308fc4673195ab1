package org.claybench.tables;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a crash or a full disk leaves the old content or the new, whole. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    /**
     * Writes a temporary file beside the target, forces it to disk and renames it. A symbolic link is followed, and
     * the old file's permissions are kept.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            Path target = followLinks(file.toAbsolutePath());
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder. Give a file name");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else if (Files.exists(target) && !Files.isWritable(target)) {
                throw new IOException("the file is read-only. Save it under another name");
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": " + reason(e) + ".", e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(
                ".claybench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Files.createFile(temporary);
        try {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                copyPermissions(target, temporary);
            }
            try (OutputStream out = new BufferedOutputStream(
                    Channels.newOutputStream(FileChannel.open(temporary, StandardOpenOption.WRITE)))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        // Network shares and memory sticks give every file the same permissions, and refuse to set them.
        if (!Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static String reason(IOException e) {
        String message = e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(e.getMessage());
        String lower = message.toLowerCase(Locale.ROOT);
        if (lower.contains("no space") || lower.contains("not enough space") || lower.contains("quota")) {
            return "the disk is full. Free some space or save elsewhere";
        }
        if (e instanceof AccessDeniedException || lower.contains("read-only file system")) {
            return "the folder is read-only, or another program has the file open. Save it elsewhere";
        }
        return e instanceof NoSuchFileException ? "the folder does not exist" : message.replaceAll("\\.$", "");
    }
}
