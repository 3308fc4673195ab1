package org.claybench.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.claybench.model.Analysis;
import org.claybench.model.Project;
import org.claybench.model.io.ProjectFileException.Kind;
import org.claybench.tables.AtomicFile;
import org.eclipse.emf.ecore.EObject;

/**
 * Reads, writes and copies projects.
 *
 * <p>Reading is tolerant: what cannot be understood stays with its element as {@link Unread} input, and is written
 * back. A file never makes the reader open another file or an address.
 */
public final class ProjectFile {
    /** The largest file, in bytes. */
    public static final int MAX_BYTES = 32 << 20;

    private ProjectFile() {}

    public static Project read(Path file) throws ProjectFileException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new ProjectFileException(Kind.UNREADABLE, name, 0, "this is a folder. Name a .clay file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Reads the stream to its end and leaves it open. The name is for messages. */
    public static Project parse(InputStream in, String name) throws ProjectFileException {
        try {
            return parse(in.readNBytes(MAX_BYTES + 1), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Reads a file's content. The name is for messages. */
    public static Project parse(byte[] content, String name) throws ProjectFileException {
        if (content.length > MAX_BYTES) {
            throw new ProjectFileException(
                    Kind.TOO_LARGE,
                    name,
                    0,
                    "the file is larger than " + (MAX_BYTES >> 20) + " MB, the limit for a project.");
        }
        XmlText text = XmlText.decode(content, name);
        XmlNode root = XmlTree.parse(text.text(), name);
        Versions.upgrade(root, name);
        return ProjectReader.read(root, text);
    }

    /** Replaces the file in one step: whatever happens, it holds either the old project or the new one, whole. */
    public static void write(Project project, Path file) throws IOException {
        ProjectWriter writer = new ProjectWriter(project);
        byte[] content = writer.text().getBytes(StandardCharsets.UTF_8);
        if (content.length > MAX_BYTES || writer.nodeCount() > XmlTree.MAX_NODES) {
            throw new IOException(
                    file + " was not saved, because it could not be opened again: a project holds at most "
                            + XmlTree.MAX_NODES + " elements and " + (MAX_BYTES >> 20) + " MB. Remove some readings.");
        }
        AtomicFile.write(file, content);
    }

    /** What {@link #write} would put in the file. */
    public static String text(Project project) {
        return new ProjectWriter(project).text();
    }

    /** A deep copy that shares nothing changeable, and keeps lines, comments and unread input. */
    public static Project copy(Project project) {
        return Copies.of(project);
    }

    /** A copy of the analysis, in a new project that holds only what it uses. */
    public static Analysis extract(Analysis analysis) {
        return Copies.extract(analysis);
    }

    /** A copy of an element and its children, in no container, that refers to what the original refers to. */
    public static <T extends EObject> T duplicate(T element) {
        return Copies.duplicate(element);
    }

    private static ProjectFileException unreadable(String name, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file.";
        } else if (cause instanceof AccessDeniedException) {
            problem = "you have no permission to read this file.";
        } else {
            problem = "the file cannot be read (" + cause.getMessage() + ").";
        }
        return new ProjectFileException(Kind.UNREADABLE, name, 0, problem);
    }
}
