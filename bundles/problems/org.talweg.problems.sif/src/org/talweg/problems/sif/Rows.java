package org.talweg.problems.sif;

import java.util.Arrays;

/**
 * A sparse matrix in compressed rows. A column may occur in a row more than once.
 *
 * @param starts where each row begins in the other two, and where the last one ends
 * @param columns the column of each entry
 * @param values the entries
 */
record Rows(int[] starts, int[] columns, double[] values) {
    /** Takes one entry of a row. */
    interface EntryConsumer {
        void accept(int column, double value);
    }

    void forEach(int row, EntryConsumer take) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            take.accept(columns[k], values[k]);
        }
    }

    double dot(int row, double[] x) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += values[k] * x[columns[k]];
        }
        return sum;
    }

    /** target += factor · the row. */
    void addTo(int row, double factor, double[] target) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            target[columns[k]] += factor * values[k];
        }
    }

    /** Collects entries in any order, each linked to the one before it in its row. */
    static final class Builder {
        private int[] lastOfRow = new int[16];
        private int[] previous = new int[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];

        /** Entries are numbered from 1, so that 0 ends a chain. */
        private int count;

        void add(int row, int column, double value) {
            if (++count == columns.length) {
                previous = Arrays.copyOf(previous, count + count / 2);
                columns = Arrays.copyOf(columns, previous.length);
                values = Arrays.copyOf(values, previous.length);
            }
            if (row >= lastOfRow.length) {
                lastOfRow = Arrays.copyOf(lastOfRow, 2 * row);
            }
            previous[count] = lastOfRow[row];
            lastOfRow[row] = count;
            columns[count] = column;
            values[count] = value;
        }

        /** Each row keeps the order in which its entries came. */
        Rows build(int rowCount) {
            Rows rows = new Rows(new int[rowCount + 1], new int[count], new double[count]);
            int at = count;
            for (int row = rowCount - 1; row >= 0; row--) {
                rows.starts[row + 1] = at;
                for (int k = row < lastOfRow.length ? lastOfRow[row] : 0; k > 0; k = previous[k]) {
                    rows.columns[--at] = columns[k];
                    rows.values[at] = values[k];
                }
            }
            return rows;
        }
    }
}
