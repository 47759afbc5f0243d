package org.talweg.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.internal.WholeFile;

/**
 * What a file of observations holds.
 *
 * @param table the observations
 * @param nist the model and starts, if it is one of NIST's reference files
 */
public record DataFile(DataTable table, Optional<NistHeader> nist) {
    private static final int LARGEST_MEBIBYTES = 256;

    /** How many times its size a text takes while it is decoded. */
    private static final int COPIES = 8;

    private static final Pattern QUOTED_NAME = Pattern.compile("\\s*\"[^\",]*\".*[^\"\\s]\\s*");
    /** A comment after a row of numbers. A spreadsheet's error, such as #N/A, has no blank after its sign. */
    private static final Pattern REMARK = Pattern.compile("^([-+.,;\\deE \\t]*\\d)[ \\t]++#+ .*");

    /**
     * Reads a text table or an xlsx workbook, whatever its extension.
     *
     * @param sheet a workbook's sheet, by name or number; may be empty
     * @param mark the decimal mark, if the numbers should not be left to show it
     * @throws InputException with the file, the line and the cause
     */
    public static DataFile read(Path file, String sheet, Optional<DecimalMark> mark) {
        return read(file.toString(), WholeFile.read(file, LARGEST_MEBIBYTES, "a table"), sheet, mark);
    }

    /** The same from a stream, which messages call {@code source}. */
    public static DataFile read(String source, InputStream stream, String sheet, Optional<DecimalMark> mark)
            throws IOException {
        byte[] bytes = stream.readNBytes((LARGEST_MEBIBYTES << 20) + 1);
        if (bytes.length > LARGEST_MEBIBYTES << 20) {
            throw new InputException(source + " is larger than " + LARGEST_MEBIBYTES + " MiB, the limit for a table");
        }
        return read(source, bytes, sheet, mark);
    }

    private static DataFile read(String source, byte[] bytes, String sheet, Optional<DecimalMark> mark) {
        return naming(source, () -> {
            TableSize.requireRoom(bytes.length, COPIES);
            if (!Workbook.isWorkbook(bytes)) {
                return fromText(source, TableText.decode(bytes), mark);
            }
            Layout layout = new Layout(Workbook.rows(bytes, sheet), (row, width) -> row.cells(), false, row -> false);
            return new DataFile(new DataTable(source, layout, mark, false), Optional.empty());
        });
    }

    /** The same from text, such as cells pasted from a spreadsheet. */
    public static DataFile parse(String source, String text, Optional<DecimalMark> mark) {
        return naming(source, () -> fromText(source, TableText.normalised(text), mark));
    }

    private static DataFile naming(String source, Supplier<DataFile> read) {
        try {
            return read.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw new InputException(source + (message.startsWith("line ") ? ", " : ": ") + message, e);
        }
    }

    private static DataFile fromText(String source, String text, Optional<DecimalMark> mark) {
        TableSize.check(text);
        List<String> lines = new ArrayList<>(text.lines().toList());
        OptionalInt dataLine = NistHeader.dataLine(lines);
        Optional<NistHeader> nist = Optional.empty();
        if (dataLine.isPresent()) {
            int names = dataLine.getAsInt();
            nist = NistHeader.of(lines.subList(0, names));
            // Blanked, not removed, so that the lines keep their numbers.
            Collections.fill(lines.subList(0, names), "");
            lines.set(names, lines.get(names).replace("Data:", ""));
        }
        // Excel's hint at the separator is no title or header.
        if (!lines.isEmpty() && lines.getFirst().matches("\"?sep=.\"?\\s*")) {
            lines.set(0, "");
        }
        lines.replaceAll(line -> line.contains("#") ? REMARK.matcher(line).replaceFirst("$1") : line);
        Separator separator = Separator.of(lines);
        List<Row> rows = new ArrayList<>();
        separator.split(String.join("\n", lines), rows::add);
        Layout layout = new Layout(
                rows,
                (row, width) ->
                        separator == Separator.SPACES ? Separator.names(lines.get(row.line() - 1), width) : row.cells(),
                separator != Separator.COMMA,
                row -> QUOTED_NAME.matcher(lines.get(row.line() - 1)).matches());
        requireWholeRows(layout, separator);
        return new DataFile(new DataTable(source, layout, mark, separator == Separator.SEMICOLON), nist);
    }

    /** A comma in a number shifts the columns, and between spaces so does a gap. */
    private static void requireWholeRows(Layout layout, Separator separator) {
        int columns = separator == Separator.SPACES ? layout.usualWidth() : layout.span();
        for (Row row : layout.data()) {
            if (separator == Separator.SPACES && row.width() != columns && row.numbers() > 0) {
                throw new InputException("line " + row.line() + ": it has " + Numbers.count(row.width(), "value")
                        + " where the others have " + columns + "; write NA for a missing one");
            }
            if (separator == Separator.COMMA
                    && row.cells().stream().skip(columns).anyMatch(DecimalMark::isNumber)) {
                throw new InputException("line " + row.line() + ": it has " + row.width() + " cells, but the table has "
                        + columns + " columns; a number with a comma must be in quotes");
            }
        }
    }
}
