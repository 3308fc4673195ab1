package org.claybench.tables.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.claybench.tables.InputException;

/** Opens a file as a workbook or as text in its own encoding. */
final class TableFiles {

    private TableFiles() {}

    static Imported<List<Sheet>> read(Path file, Answers answers) {
        byte[] bytes = bytes(file);
        if (TextDecoding.startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Imported<>(XlsxReader.read(file), List.of());
        }
        if (TextDecoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException("This is an old (.xls) or password-protected workbook. Save it as xlsx or CSV.");
        }
        Imported<String> text = TextDecoding.decode(bytes, answers);
        if (text.value().trim().indexOf(0) >= 0 || text.value().startsWith("%PDF")) {
            throw new InputException("This is not a table. Give a CSV, TSV, xlsx or AGS4 file.");
        }
        return text.map(content -> List.of(DelimitedReader.read(content)));
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("This is a folder. Give a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            ReadLimits.check(Files.size(file), ReadLimits.FILE_BYTES, "bytes");
            byte[] bytes = in.readNBytes(ReadLimits.FILE_BYTES + 1);
            ReadLimits.check(bytes.length, ReadLimits.FILE_BYTES, "bytes");
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException("There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new InputException("You have no permission to read it.", e);
        } catch (IOException e) {
            throw new InputException("It cannot be read: " + e.getMessage(), e);
        }
    }
}
