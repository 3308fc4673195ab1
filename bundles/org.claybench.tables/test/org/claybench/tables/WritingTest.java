package org.claybench.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Table formats and atomic saving. */
class WritingTest {
    private static final Table TABLE = Table.builder(
                    "Results", Column.text("name", "Name"), Column.fixed("s_m", "Settlement", "m", 2))
            .row(Cell.of("=1+1"), Cell.of(-0.125))
            .row(Cell.of("a-1, \"ä\""), Cell.EMPTY)
            .build();

    @Test
    void csvKeepsTextAsText() {
        assertEquals("name,s_m\n'=1+1,-0.125\n\"a-1, \"\"ä\"\"\",\n", TableFormat.CSV.text(TABLE));
    }

    @Test
    void json() {
        assertEquals(
                "[\n  {\"name\": \"=1+1\", \"s_m\": -0.125},\n  {\"name\": \"a-1, \\\"\\u00e4\\\"\", \"s_m\": null}\n]\n",
                TableFormat.JSON.text(TABLE));
    }

    @Test
    void alignedText() {
        assertEquals("""
                Results

                Name      Settlement
                                 (m)
                --------  ----------
                =1+1           -0.13
                a-1, "ä"
                """, TableFormat.TABLE.text(TABLE));
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertTrue(failure.getMessage().contains("the disk is full"));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a.txt"));
        AtomicFile.write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
