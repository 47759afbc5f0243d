package org.talweg.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.talweg.core.Numbers;
import org.talweg.results.Field;
import org.talweg.results.RunRecord;

/** One row for each run, as RFC 4180 CSV. A number that is not finite is an empty cell. */
public final class CsvExport {
    /** A spreadsheet runs a cell that begins so as a formula; an apostrophe in front keeps it text. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

    private CsvExport() {}

    /** The table, with a header of the {@link Field} names. */
    public static String of(List<RunRecord> runs) {
        Stream<List<String>> rows = runs.stream()
                .map(run -> Field.ALL.stream()
                        .map(field -> field.of(run).map(CsvExport::cell).orElse(""))
                        .toList());
        return print(
                CSVFormat.RFC4180,
                Stream.concat(Stream.of(Field.ALL.stream().map(Field::key).toList()), rows)
                        .toList());
    }

    /** Any table, its header included. A cell that is no number stays text in a spreadsheet. */
    public static String ofCells(List<List<String>> rows) {
        return print(CSVFormat.RFC4180, guarded(rows));
    }

    /** The same with tabs, as spreadsheets take it from the clipboard. */
    public static String forClipboard(List<List<String>> rows) {
        return print(CSVFormat.TDF, guarded(rows));
    }

    private static List<List<String>> guarded(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(text -> NUMBER.matcher(text).matches() ? text : cell(text))
                        .toList())
                .toList();
    }

    private static String print(CSVFormat format, List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer =
                new CSVPrinter(text, format.builder().setRecordSeparator('\n').build())) {
            printer.printRecords(rows);
        } catch (IOException e) {
            throw new UncheckedIOException("a StringBuilder cannot fail", e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        }
        return value instanceof Double real ? Numbers.exact(real) : value.toString();
    }
}
