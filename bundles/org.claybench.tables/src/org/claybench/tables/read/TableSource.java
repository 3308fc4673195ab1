package org.claybench.tables.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.claybench.tables.InputException;

/** Where a table comes from: a file (CSV, TSV, xlsx) or pasted text. */
public sealed interface TableSource {
    /** A name for messages, and for recording where values came from. */
    String name();

    /**
     * Reads every sheet.
     *
     * @throws InputException if that cannot be done
     */
    Imported<List<Sheet>> sheets(Answers answers);

    static TableSource of(Path file) {
        return new InFile(file);
    }

    static TableSource pasted(String text) {
        return new Pasted(text);
    }

    /** A file, whose kind is told by its content and not by its name. */
    record InFile(Path file) implements TableSource {
        @Override
        public String name() {
            return String.valueOf(file.getFileName());
        }

        @Override
        public Imported<List<Sheet>> sheets(Answers answers) {
            return located(file.toString(), () -> TableFiles.read(file, answers));
        }
    }

    /** Text from the clipboard. */
    record Pasted(String text) implements TableSource {
        @Override
        public String name() {
            return "Clipboard";
        }

        @Override
        public Imported<List<Sheet>> sheets(Answers answers) {
            return located(name(), () -> new Imported<>(List.of(DelimitedReader.read(text)), List.of()));
        }
    }

    private static <T> T located(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (QuestionException e) {
            throw e;
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }
}
