package org.claybench.tables.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claybench.tables.DelimitedText;
import org.claybench.tables.InputException;
import org.claybench.tables.NumberText;

/** Splits text into rows and cells, with RFC 4180 quoting. It finds the separator, and takes any line ends. */
public final class DelimitedReader {
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLE_LENGTH = 20_000;
    private static final Pattern DECLARED =
            Pattern.compile("\\x{FEFF}?\"?sep=(.)\"?[\\r\\n]", Pattern.CASE_INSENSITIVE);

    private final String text;
    private final char separator;
    private final ReadLimits limits = new ReadLimits();
    private final List<Row> rows = new ArrayList<>();
    private int position;
    private int line = 1;

    private DelimitedReader(String text, char separator) {
        this.text = text;
        this.separator = separator;
        position = !text.isEmpty() && text.charAt(0) == 0xFEFF ? 1 : 0;
    }

    /** The cells of text copied from a spreadsheet, in rows of equal length. Empty rows are left out. */
    public static List<List<String>> clipboard(String text) {
        ReadLimits.check(text.length(), ReadLimits.FILE_BYTES, "characters");
        List<Row> rows = new DelimitedReader(text, '\t').readAll();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        ReadLimits.check((long) width * rows.size(), ReadLimits.CELLS, "cells");
        return rows.stream()
                .map(row -> IntStream.range(0, width).mapToObj(row::cell).toList())
                .toList();
    }

    static Sheet read(String text) {
        ReadLimits.check(text.length(), ReadLimits.FILE_BYTES, "characters");
        Matcher declared = DECLARED.matcher(text);
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : detect(text);
        return new Sheet("", separator, new DelimitedReader(text, separator).readAll());
    }

    /** The separator that sets most numbers apart. A comma loses a tie, for it may be a decimal mark. */
    private static char detect(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        char best = ' ';
        long bestScore = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            DelimitedReader trial = new DelimitedReader(sample, candidate);
            List<Row> split = trial.readWhatIsSound().stream()
                    .filter(row -> row.cells().size() > 1)
                    .toList();
            long numbers = split.stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(NumberText::isNumber)
                    .count();
            long score = numbers * SAMPLE_LENGTH + split.size();
            if (score > bestScore && (numbers > 0 || split.size() * 2 >= trial.rows.size())) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private List<Row> readWhatIsSound() {
        try {
            return readAll();
        } catch (InputException wrongSeparatorOrEndOfSample) {
            return rows;
        }
    }

    private List<Row> readAll() {
        while (position < text.length()) {
            int start = line;
            List<String> cells = new ArrayList<>();
            do {
                String cell = DelimitedText.unguard(Row.trim(cell()));
                limits.countCell(cells.size(), cell.length());
                cells.add(cell);
            } while (skip(separator));
            skip('\r');
            skip('\n');
            line++;
            Row row = new Row(start, cells);
            if (!row.cells().isEmpty()) {
                limits.countRow();
                rows.add(row);
            }
        }
        return rows;
    }

    private CharSequence cell() {
        position = afterSpaces(position);
        if (skip('"')) {
            return quoted();
        }
        int start = position;
        while (!endsCell(position)) {
            position++;
        }
        return text.substring(start, position);
    }

    /** A quotation mark that does not end the cell is kept (12" pipe), unless that would join lines. */
    private CharSequence quoted() {
        StringBuilder cell = new StringBuilder();
        int start = line;
        boolean stray = false;
        while (position < text.length() && cell.length() <= ReadLimits.CELL_LENGTH && !(stray && line > start)) {
            char c = text.charAt(position);
            position++;
            if (c == '"' && !skip('"')) {
                int next = separator == ' ' ? position : afterSpaces(position);
                if (endsCell(next)) {
                    position = next;
                    return cell;
                }
                stray = true;
            } else if (c == '\n' || c == '\r') {
                line++;
                if (c == '\r') {
                    skip('\n');
                }
            }
            cell.append(c == '\r' ? '\n' : c);
        }
        throw new InputException("A quotation mark on line " + start + " is never closed. Close it or take it out.");
    }

    private int afterSpaces(int from) {
        int next = from;
        while (next < text.length() && text.charAt(next) == ' ') {
            next++;
        }
        return next;
    }

    private boolean endsCell(int at) {
        return at >= text.length()
                || text.charAt(at) == separator
                || text.charAt(at) == '\n'
                || text.charAt(at) == '\r';
    }

    private boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }
}
