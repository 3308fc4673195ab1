package org.claybench.tables.read;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.claybench.tables.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Reads the cells of an Excel workbook as text. Formulas give their saved values, and are never run. */
final class XlsxReader {
    static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private final ReadLimits limits = new ReadLimits();
    private final Map<Integer, XlsxFormat> formats = new HashMap<>();
    private final LocalDate epoch;
    private int line;

    private XlsxReader(LocalDate epoch) {
        this.epoch = epoch;
    }

    static List<Sheet> read(Path file) {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(XlsxScreen.copyOf(file), new ReadingOptions(true, true))) {
            XlsxReader reader = new XlsxReader(workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : EPOCH);
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : workbook.getSheets().toList()) {
                List<Row> rows = new ArrayList<>();
                reader.line = 0;
                try (var stream = sheet.openStream()) {
                    stream.forEach(row -> reader.add(row, rows));
                }
                sheets.add(new Sheet(Objects.requireNonNullElse(sheet.getName(), ""), ',', rows));
            }
            return sheets;
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library meets damage with unchecked exceptions of many kinds.
            throw new InputException("The workbook is damaged. Open it in a spreadsheet and save it again.", e);
        }
    }

    private void add(org.dhatim.fastexcel.reader.Row row, List<Row> rows) {
        line = Math.max(line + 1, row.getRowNum());
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            while (cell != null && !text.isEmpty() && cells.size() <= cell.getColumnIndex()) {
                String next = cells.size() == cell.getColumnIndex() ? text : "";
                limits.countCell(cells.size(), next.length());
                cells.add(next);
            }
        }
        if (!cells.isEmpty()) {
            limits.countRow();
            rows.add(new Row(line, cells));
        }
    }

    /** A formula that has no saved value shows itself. */
    private String text(Cell cell) {
        String stored = Row.trim(Objects.requireNonNullElse(cell.getRawValue(), ""));
        if (stored.isEmpty()) {
            return cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth.toString();
        }
        if (cell.getValue() instanceof Number && cell.getDataFormatId() != null) {
            return formats.computeIfAbsent(cell.getDataFormatId(), id -> XlsxFormat.of(id, cell.getDataFormatString()))
                    .text(stored, epoch);
        }
        return stored;
    }
}
