package org.claybench.tables.read;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.claybench.tables.InputException;

/** Reads the cells of an Excel workbook as text. Formulas give their saved values, and are never run. */
final class XlsxReader {
    static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    private static final int MOST_STYLES = 100_000;

    private final XlsxArchive archive;
    private final ReadLimits limits = new ReadLimits();
    private final List<String> strings = new ArrayList<>();
    private final List<XlsxFormat> styles = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private LocalDate epoch = EPOCH;
    private boolean inCellStyles;
    private int line;
    private int column;

    private XlsxReader(XlsxArchive archive) {
        this.archive = archive;
    }

    static List<Sheet> read(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new XlsxReader(new XlsxArchive(zip)).sheets();
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException | MissingResourceException e) {
            throw new InputException("The workbook is damaged. Open it in a spreadsheet and save it again.", e);
        }
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        if (!archive.has("xl/workbook.xml")) {
            throw new InputException("This archive is not an xlsx workbook. Save the table as xlsx or CSV.");
        }
        Map<String, String> parts = new HashMap<>();
        archive.visit("xl/_rels/workbook.xml.rels", xml -> {
            String target = XlsxArchive.attribute(xml, "Target");
            parts.put(XlsxArchive.attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            ReadLimits.check(parts.size(), 2 * ReadLimits.SHEETS, "parts");
        });
        Map<String, String> partsBySheet = new LinkedHashMap<>();
        archive.visit("xl/workbook.xml", xml -> {
            if ("sheet".equals(xml.getLocalName())) {
                partsBySheet.put(
                        XlsxArchive.attribute(xml, "name"), parts.getOrDefault(XlsxArchive.attribute(xml, "id"), ""));
                ReadLimits.check(partsBySheet.size(), ReadLimits.SHEETS, "sheets");
            } else if (XlsxArchive.attribute(xml, "date1904").matches("1|true")) {
                epoch = LocalDate.of(1904, 1, 1);
            }
        });
        readStyles();
        ReadLimits stringLimits = new ReadLimits();
        archive.visit("xl/sharedStrings.xml", xml -> {
            if ("si".equals(xml.getLocalName())) {
                strings.add(content(xml));
                stringLimits.countCell(0, strings.get(strings.size() - 1).length());
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> sheet : partsBySheet.entrySet()) {
            line = 0;
            archive.visit(sheet.getValue(), this::sheetElement);
            endRow();
            sheets.add(new Sheet(sheet.getKey(), ',', rows));
            rows.clear();
        }
        return sheets;
    }

    private void readStyles() throws IOException, XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        archive.visit("xl/styles.xml", xml -> {
            String name = xml.getLocalName();
            int id = number(xml, "numFmtId", 0);
            if ("numFmt".equals(name) && styles.isEmpty()) {
                codes.put(id, XlsxArchive.attribute(xml, "formatCode"));
            } else if (name.endsWith("Xfs")) {
                inCellStyles = "cellXfs".equals(name);
            } else if ("xf".equals(name) && inCellStyles) {
                styles.add(XlsxFormat.of(id, codes.get(id)));
            }
            ReadLimits.check(codes.size() + styles.size(), MOST_STYLES, "styles");
        });
    }

    private void sheetElement(XMLStreamReader xml) throws XMLStreamException {
        if ("row".equals(xml.getLocalName())) {
            endRow();
            line = number(xml, "r", line + 1);
        } else if ("c".equals(xml.getLocalName())) {
            column = columnOf(XlsxArchive.attribute(xml, "r"));
            String text = cell(xml);
            while (!text.isEmpty() && cells.size() <= column) {
                limits.countCell(column, cells.size() == column ? text.length() : 0);
                cells.add(cells.size() == column ? text : "");
            }
            column++;
        }
    }

    private void endRow() {
        if (!cells.isEmpty()) {
            limits.countRow();
            rows.add(new Row(line, cells));
        }
        cells.clear();
        column = 0;
    }

    private int columnOf(String reference) {
        int number = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            number = number * 26 + reference.charAt(i) - 'A' + 1;
        }
        return number == 0 ? column : number - 1;
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = XlsxArchive.attribute(xml, "t");
        int style = number(xml, "s", 0);
        String content = content(xml);
        if (content.isEmpty()) {
            return content;
        }
        return switch (type) {
            case "s" -> sharedString(Integer.parseInt(content));
            case "b" -> "1".equals(content) ? "true" : "false";
            case "", "n" ->
                style >= 0 && style < styles.size() ? styles.get(style).text(content, epoch) : content;
            default -> content;
        };
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("No shared string " + index);
        }
        return strings.get(index);
    }

    /** The text of a cell or string, without phonetic hints. A formula that has no saved value shows itself. */
    private static String content(XMLStreamReader xml) throws XMLStreamException {
        boolean textResult = "str".equals(XlsxArchive.attribute(xml, "t"));
        StringBuilder text = new StringBuilder();
        String formula = "";
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            String name = xml.hasName() ? xml.getLocalName() : "";
            phonetic ^= "rPh".equals(name);
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if ("t".equals(name) || "v".equals(name)) {
                String part = xml.getElementText();
                text.append(phonetic ? "" : part);
            } else if ("f".equals(name)) {
                formula = "=" + xml.getElementText();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            }
        }
        return text.isEmpty() && !textResult ? formula : Row.trim(text);
    }

    private static int number(XMLStreamReader xml, String attribute, int otherwise) {
        String text = XlsxArchive.attribute(xml, attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }
}
