package org.talweg.data;

import org.talweg.core.InputException;
import org.talweg.core.run.Footprint;

/** The limits on a table, which are checked before its cells are made. */
final class TableSize {
    /** A spreadsheet has no more. */
    static final int MOST_COLUMNS = 16_384;

    private static final int MOST_CELLS = 20_000_000;
    private static final int LONGEST_LINE = 1 << 20;

    /** The heap that a cell takes while a table is read. */
    private static final int BYTES_A_CELL = 100;

    private final long room = (long) (Footprint.availableBytes() / BYTES_A_CELL);
    private long cells;

    /** Throws unless the heap holds so many bytes so many times. */
    static void requireRoom(long bytes, int copies) {
        if (bytes > Footprint.availableBytes() / copies) {
            throw new InputException("its " + (bytes >> 20) + " MiB do not fit in memory; give Java more with -Xmx");
        }
    }

    /** Counts the cells by the separator that gives the most, since the real one is not yet known. */
    static void check(String text) {
        TableSize size = new TableSize();
        for (int start = 0, line = 1; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            if (end - start > LONGEST_LINE) {
                throw new InputException("line " + line + ": it has more than " + LONGEST_LINE + " characters");
            }
            int marks = 0;
            int gaps = 0;
            for (int i = start + 1; i < end; i++) {
                char c = text.charAt(i);
                marks += c == ',' || c == ';' || c == '\t' || c == '|' ? 1 : 0;
                gaps += c == ' ' && text.charAt(i - 1) != ' ' ? 1 : 0;
            }
            size.addRow(line, 1 + Math.max(marks, gaps));
            start = end + 1;
        }
    }

    void addRow(int line, int width) {
        cells += width + 1;
        if (width > MOST_COLUMNS) {
            throw new InputException("line " + line + ": it has more than " + MOST_COLUMNS + " cells");
        }
        if (cells > MOST_CELLS) {
            throw new InputException("line " + line + ": the table has more than " + MOST_CELLS + " cells and rows");
        }
        if (cells > room) {
            throw new InputException("line " + line + ": the table does not fit in memory; give Java more with -Xmx");
        }
    }
}
