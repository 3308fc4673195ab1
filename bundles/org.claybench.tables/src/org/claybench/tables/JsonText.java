package org.claybench.tables;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a table as a JSON array of objects, one a line. An empty cell is null. */
public final class JsonText {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);
    private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");

    private JsonText() {}

    /** Text as a JSON string. It is pure ASCII, so it survives any console's encoding. */
    public static String string(String text) {
        return ascii(new JsonPrimitive(text).toString());
    }

    static void write(Table table, Appendable out) throws IOException {
        String before = "\n  ";
        out.append('[');
        for (List<Cell> row : table.rows()) {
            out.append(before).append(ascii(object(table.columns(), row)));
            before = ",\n  ";
        }
        out.append("\n]\n");
    }

    private static String object(List<Column> columns, List<Cell> row) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setFormattingStyle(ONE_LINE);
            json.beginObject();
            for (int i = 0; i < columns.size(); i++) {
                json.name(columns.get(i).key());
                if (row.get(i) instanceof Cell.Value number) {
                    json.jsonValue(Numbers.shortest(number.value()));
                } else {
                    json.value(row.get(i) instanceof Cell.Text cell ? cell.text() : null);
                }
            }
            json.endObject();
        }
        return text.toString();
    }

    /** Gson has no setting that escapes letters outside ASCII. */
    private static String ascii(String json) {
        return NOT_ASCII
                .matcher(json)
                .replaceAll(letter -> letter.group()
                        .chars()
                        .mapToObj(unit -> "\\\\u" + HexFormat.of().toHexDigits((char) unit))
                        .collect(Collectors.joining()));
    }
}
