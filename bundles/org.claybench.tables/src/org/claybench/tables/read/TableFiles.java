package org.claybench.tables.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.claybench.tables.InputException;

/** Opens a file as a workbook or as text in its own encoding. */
final class TableFiles {
    private static final int SNIFFED = 2000;
    private static final List<String> ENCODINGS = List.of(
            "windows-1252", "UTF-8", "UTF-16LE", "windows-1250", "windows-1251", "GBK", "Big5", "Shift_JIS", "EUC-KR");

    private TableFiles() {}

    static Imported<List<Sheet>> read(Path file, Answers answers) {
        byte[] bytes = bytes(file);
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Imported<>(XlsxReader.read(file), List.of());
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException("This is an old (.xls) or password-protected workbook. Save it as xlsx or CSV.");
        }
        Imported<String> text = decode(bytes, answers);
        if (text.value().trim().indexOf(0) >= 0 || startsWith(bytes, '%', 'P', 'D', 'F')) {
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

    private static Imported<String> decode(byte[] bytes, Answers answers) {
        Optional<Charset> known = marked(bytes);
        if (known.isEmpty() && answers.get(Setting.ENCODING).isPresent()) {
            Question question = Question.choice(Setting.ENCODING, "Which encoding is the file in?", ENCODINGS);
            known = Optional.of(answers.parse(question, TableFiles::charset));
        }
        if (known.isPresent()) {
            return new Imported<>(new String(bytes, known.get()), List.of());
        }
        try {
            return new Imported<>(
                    StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString(),
                    List.of());
        } catch (CharacterCodingException notUtf8) {
            // The code pages agree on digits, so only names can come out wrong.
            return new Imported<>(
                    new String(bytes, Charset.forName(ENCODINGS.get(0))),
                    List.of("The file is not UTF-8, so it was read as windows-1252. If names look wrong, give its "
                            + "encoding (--encoding)."));
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(InputException.quote(name) + " is not an encoding.", e);
        }
    }

    /** The encoding that a byte-order mark shows, or that the zero bytes of UTF-16 do. */
    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        if (IntStream.range(0, pairs).filter(i -> bytes[2 * i + 1] == 0).count() * 2 > pairs) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (IntStream.range(0, pairs).filter(i -> bytes[2 * i] == 0).count() * 2 > pairs) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }
}
