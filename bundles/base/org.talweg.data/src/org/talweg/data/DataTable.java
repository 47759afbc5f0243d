package org.talweg.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** A table of observations. A cell is read as a number only when its column is used. Immutable. */
public final class DataTable {
    private static final int LONGEST_QUOTED_CELL = 40;

    private final String source;
    private final List<Column> columns;
    private final List<Row> rows;
    private final List<String> notes;
    private final Optional<DecimalMark> givenMark;
    private final boolean expectsCommas;

    DataTable(String source, Layout layout, Optional<DecimalMark> givenMark, boolean expectsCommas) {
        this.source = source;
        this.columns = layout.columns();
        this.rows = layout.data();
        this.notes = List.copyOf(layout.notes());
        this.givenMark = givenMark;
        this.expectsCommas = expectsCommas;
    }

    /** The name of the file. */
    public String source() {
        return source;
    }

    /** All columns, numeric or not. */
    public List<Column> columns() {
        return columns;
    }

    /** The number of rows below the header. */
    public int size() {
        return rows.size();
    }

    /** The line of the file that a row stands on. */
    public int line(int row) {
        return rows.get(row).line();
    }

    /** What was left out while reading, in sentences. */
    public List<String> notes() {
        return notes;
    }

    /** Whether each variable seems to fill a row: there is no header, and there are more numeric columns than rows. */
    public boolean seemsTransposed() {
        return columns.stream()
                        .allMatch(column -> column.headings().isEmpty()
                                || DecimalMark.isNumber(column.title())
                                || !column.isNumeric())
                && columns.stream().filter(Column::isNumeric).count() > Math.max(2, rows.size());
    }

    /** A complaint about a row. */
    public InputException error(int row, String message) {
        return new InputException(source + ", line " + line(row) + ": " + message);
    }

    /**
     * A column's numbers, with NaN for a missing one.
     *
     * @throws InputException if a cell is no number, or could be two different ones
     */
    public double[] numbers(Column column) {
        DecimalMark mark = givenMark.orElseGet(() -> markOf(column));
        double[] values = new double[rows.size()];
        for (int i = 0; i < values.length; i++) {
            String cell = rows.get(i).cell(column.position());
            values[i] = mark.read(cell);
            if (Double.isNaN(values[i]) && !DecimalMark.isMissing(cell)) {
                throw error(
                        i,
                        quoted(cell) + " in the column " + column.title() + " is not a number"
                                + (DecimalMark.isNumber(cell)
                                        ? " with a decimal " + nameOf(mark) + ", as the others are"
                                        : "")
                                + (cell.startsWith("=")
                                        ? "; open the workbook and save it, so that its formulas have values"
                                        : ""));
            }
        }
        return values;
    }

    /** By the column's own cells, or else the other columns'. */
    private DecimalMark markOf(Column column) {
        return shownBy(List.of(column))
                .or(() -> shownBy(columns.stream().filter(Column::isNumeric).toList()))
                .orElseGet(() -> {
                    requireNoDoubt(column);
                    return DecimalMark.POINT;
                });
    }

    private Optional<DecimalMark> shownBy(List<Column> candidates) {
        for (Row row : rows) {
            for (Column column : candidates) {
                for (DecimalMark mark : DecimalMark.values()) {
                    if (mark.isShownBy(row.cell(column.position()))) {
                        return Optional.of(mark);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** 1,234 may always be read in two ways, and so may 1.234 where semicolons suggest decimal commas. */
    private void requireNoDoubt(Column column) {
        for (int i = 0; i < rows.size(); i++) {
            String cell = rows.get(i).cell(column.position());
            double withPoint = DecimalMark.POINT.read(cell);
            double withComma = DecimalMark.COMMA.read(cell);
            if (!Double.isNaN(withPoint) && withPoint != withComma && (expectsCommas || cell.contains(","))) {
                throw error(
                        i,
                        quoted(cell) + " may be " + Numbers.exact(withPoint) + " or " + Numbers.exact(withComma)
                                + "; say which with the option 'decimal', point or comma");
            }
        }
    }

    private static String nameOf(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }

    private static String quoted(String cell) {
        String line = cell.replaceAll("\\s+", " ");
        return "'" + (line.length() > LONGEST_QUOTED_CELL ? line.substring(0, LONGEST_QUOTED_CELL) + "…" : line) + "'";
    }
}
