package org.claybench.tables;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** Writes a table as a JSON array of objects, one a line. An empty cell is null. */
public final class JsonText {
    private JsonText() {}

    /** Text as a JSON string. It is pure ASCII, so it survives any console's encoding. */
    public static String string(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }

    static void write(Table table, Appendable out) throws IOException {
        List<String> keys =
                table.columns().stream().map(column -> string(column.key())).toList();
        String before = "\n  {";
        out.append('[');
        for (List<Cell> row : table.rows()) {
            out.append(before);
            for (int i = 0; i < keys.size(); i++) {
                out.append(i == 0 ? "" : ", ").append(keys.get(i)).append(": ").append(value(row.get(i)));
            }
            out.append('}');
            before = ",\n  {";
        }
        out.append("\n]\n");
    }

    private static String value(Cell cell) {
        if (cell instanceof Cell.Value number) {
            return Numbers.shortest(number.value());
        }
        return cell instanceof Cell.Text text ? string(text.text()) : "null";
    }
}
