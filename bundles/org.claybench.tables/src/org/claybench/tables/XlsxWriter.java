package org.claybench.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes tables as an Excel workbook (ECMA-376), one sheet each. Text is stored as strings, never as formulas. */
public final class XlsxWriter {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_SHEET_NAME = 26;
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Style 1 is a bold heading; style 2 is text that stays text when its cell is edited. */
    private static final String STYLES = "<styleSheet" + MAIN + ">" + """
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
            <fills count="2"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill></fills>\
            <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
            <cellXfs count="3"><xf/><xf fontId="1" applyFont="1" quotePrefix="1"/><xf quotePrefix="1"/></cellXfs>\
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""";

    private final ZipOutputStream zip;
    private final Writer xml;

    private XlsxWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
        xml = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    /** Saves the workbook atomically. */
    public static void save(List<Table> tables, Path file) throws IOException {
        AtomicFile.write(file, out -> write(tables, out));
    }

    /** Writes the workbook and leaves the stream open. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        for (Table table : tables) {
            if (table.rows().size() > MOST_ROWS || table.columns().size() > MOST_COLUMNS) {
                throw new IOException("The table is larger than a worksheet can be. Save it as CSV.");
            }
        }
        new XlsxWriter(out).workbook(tables);
    }

    /** The letters of a column, counted from 0: A, B, ... AA. */
    public static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private void workbook(List<Table> tables) throws IOException {
        StringBuilder types = new StringBuilder(override("workbook", "sheet.main") + override("styles", "styles"));
        StringBuilder relations = new StringBuilder(relation("styles", "styles", "styles.xml"));
        StringBuilder sheets = new StringBuilder();
        Set<String> names = new HashSet<>();
        for (int n = 1; n <= tables.size(); n++) {
            types.append(override("worksheets/sheet" + n, "worksheet"));
            relations.append(relation("rId" + n, "worksheet", "worksheets/sheet" + n + ".xml"));
            String name = escape(sheetName(tables.get(n - 1).title(), names));
            sheets.append("<sheet name=\"" + name + "\" sheetId=\"" + n + "\" r:id=\"rId" + n + "\"/>");
        }
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        part("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml")));
        part("xl/_rels/workbook.xml.rels", relations(relations.toString()));
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\"><sheets>" + sheets + "</sheets></workbook>");
        part("xl/styles.xml", STYLES);
        for (int n = 1; n <= tables.size(); n++) {
            sheet(tables.get(n - 1), n);
        }
        xml.flush();
        zip.finish();
    }

    private void sheet(Table table, int number) throws IOException {
        part(
                "xl/worksheets/sheet" + number + ".xml",
                "<worksheet" + MAIN + "><sheetViews><sheetView workbookViewId=\"0\">"
                        + "<pane ySplit=\"1\" topLeftCell=\"A2\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 1; i <= table.columns().size(); i++) {
            int width =
                    Math.min(50, Math.max(14, table.columns().get(i - 1).label().length() + 3));
            xml.write("<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + width + "\" customWidth=\"1\"/>");
        }
        xml.write("</cols><sheetData>");
        row(1, table.columns().stream().map(Column::label).map(Cell::of).toList());
        for (int i = 0; i < table.rows().size(); i++) {
            row(i + 2, table.rows().get(i));
        }
        xml.write("</sheetData></worksheet>");
    }

    private void row(int number, List<Cell> cells) throws IOException {
        xml.write("<row r=\"" + number + "\">");
        for (int i = 0; i < cells.size(); i++) {
            String start = "<c r=\"" + columnLetters(i) + number + "\"";
            if (cells.get(i) instanceof Cell.Value value) {
                xml.write(start + "><v>" + Numbers.shortest(value.value()) + "</v></c>");
            } else if (cells.get(i) instanceof Cell.Text text) {
                String kept = text.text()
                        .substring(0, Math.min(LONGEST_TEXT, text.text().length()));
                xml.write(start + " s=\"" + (number == 1 ? 1 : 2) + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                        + escape(kept) + "</t></is></c>");
            }
        }
        xml.write("</row>");
    }

    private void part(String name, String start) throws IOException {
        xml.flush();
        zip.putNextEntry(new ZipEntry(name));
        xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + start);
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relations(String content) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + content + "</Relationships>";
    }

    private static String sheetName(String title, Set<String> taken) {
        String clean = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cc}]", " ").strip();
        String base = clean.isEmpty() ? "Table" : clean.substring(0, Math.min(LONGEST_SHEET_NAME, clean.length()));
        String name = base;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = base + " " + n;
        }
        return name;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", " ");
    }
}
