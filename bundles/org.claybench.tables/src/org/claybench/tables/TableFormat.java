package org.claybench.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The text formats of a {@link Table}. Lines end in a line feed on every platform. */
public enum TableFormat {
    /** Aligned and rounded, for people. */
    TABLE,
    /** Column keys, and numbers at full precision. */
    CSV,
    /** Headings with units, and numbers at full precision: for the clipboard. */
    TSV,
    /** An array with one object a row, named by the column keys. */
    JSON;

    public void write(Table table, Appendable out) throws IOException {
        switch (this) {
            case TABLE -> AlignedText.write(table, out);
            case CSV -> DelimitedText.write(table, Column::key, ',', out);
            case TSV -> DelimitedText.write(table, Column::label, '\t', out);
            default -> JsonText.write(table, out);
        }
    }

    public String text(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            write(table, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Saves a table atomically, in the format of the file's extension: xlsx, json, tsv, txt, or else CSV. */
    public static void save(Table table, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if ("xlsx".equals(extension)) {
            XlsxWriter.save(List.of(table), file);
            return;
        }
        TableFormat format = switch (extension) {
            case "json" -> JSON;
            case "tsv" -> TSV;
            case "txt" -> TABLE;
            default -> CSV;
        };
        AtomicFile.write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            format.write(table, writer);
            writer.flush();
        });
    }
}
