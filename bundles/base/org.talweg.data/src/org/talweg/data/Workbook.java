package org.talweg.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;

/** Takes the rows of one sheet out of an xlsx file. A formula counts as its stored result. */
final class Workbook {
    private Workbook() {}

    static boolean isWorkbook(byte[] bytes) {
        if (bytes.length < Long.BYTES) {
            return false;
        }
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException("it is an old or password-protected workbook; save it as xlsx or CSV");
        }
        return ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    /**
     * The sheet of that name or number, or with no name the only visible one that holds a table of numbers.
     *
     * @throws InputException if there is none, or several
     */
    static List<Row> rows(byte[] bytes, String wanted) {
        try (ReadableWorkbook book = open(bytes)) {
            List<Sheet> sheets = book.getSheets().toList();
            if (!wanted.isEmpty()) {
                return rows(find(sheets, wanted));
            }
            Map<String, List<Row>> tables = new LinkedHashMap<>();
            for (Sheet sheet : sheets) {
                List<Row> rows = sheet.getVisibility() == SheetVisibility.VISIBLE ? rows(sheet) : List.of();
                if (rows.stream().filter(row -> row.numbers() > 1).limit(2).count() > 1) {
                    tables.put(sheet.getName(), rows);
                }
            }
            if (tables.size() > 1) {
                throw new InputException("several sheets hold numbers (" + String.join(", ", tables.keySet())
                        + "); choose one with the option 'sheet'");
            }
            return tables.values().stream().findFirst().orElse(List.of());
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library throws whatever a damaged part makes it run into.
            throw new InputException("it is damaged, or is not an xlsx workbook; save it again as xlsx or CSV", e);
        }
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        WorkbookScan.check(bytes);
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }

    private static Sheet find(List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "sheet", wanted, sheets.stream().map(Sheet::getName).toList())));
    }

    private static List<Row> rows(Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        TableSize size = new TableSize();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                size.addRow(row.getRowNum(), row.getCellCount());
                rows.add(Row.of(
                        row.getRowNum(),
                        IntStream.range(0, row.getCellCount())
                                .mapToObj(i -> row.getOptionalCell(i)
                                        .map(Workbook::text)
                                        .orElse(""))
                                .toList()));
            });
        }
        return rows;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return Double.toHexString(number.doubleValue());
        }
        boolean uncalculated = cell.getType() == CellType.FORMULA && cell.getValue() == null;
        return uncalculated ? "=" + cell.getFormula() : cell.getText();
    }
}
