package org.talweg.problems.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** The entries of a file as they come, and their assembly into rows. Repeated entries add up. */
final class Entries {
    /** a_ij and a_ji may differ by this relative amount, to allow for rounding in the program that wrote them. */
    private static final double ROUNDING = 1e-13;

    private final Path file;
    private final int n;
    private final boolean triangle;
    private int[] rows = new int[64];
    private int[] columns = new int[64];
    private int[] lines = new int[64];
    private double[] values = new double[64];
    private int count;

    /** With {@code triangle}, an entry stands for its mirror image too. */
    Entries(Path file, int n, boolean triangle) {
        this.file = file;
        this.n = n;
        this.triangle = triangle;
    }

    void add(int row, int column, double value, int line) {
        if (value == 0) {
            return;
        }
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, count + count / 2);
            columns = Arrays.copyOf(columns, rows.length);
            lines = Arrays.copyOf(lines, rows.length);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[count] = row;
        columns[count] = column;
        lines[count] = line;
        values[count++] = value;
    }

    /** Gives the same bits whatever the order of the entries, and whether one triangle is stored or both. */
    SymmetricMatrix assemble() {
        int[] order = sorted(sorted(IntStream.range(0, count).toArray(), this::low), this::high);
        int[] starts = new int[n + 1];
        int[] lowerColumns = new int[count];
        double[] lower = new double[count];
        double[] diagonal = new double[n];
        for (int k = 0; k < count; k++) {
            diagonal[rows[k]] += rows[k] == columns[k] ? values[k] : 0;
        }
        int kept = 0;
        for (int from = 0, to = 0; from < count; from = to) {
            int k = order[from];
            while (to < count && high(order[to]) == high(k) && low(order[to]) == low(k)) {
                to++;
            }
            double value = rows[k] == columns[k] ? diagonal[rows[k]] : offDiagonal(order, from, to, diagonal);
            if (!Double.isFinite(value)) {
                throw error(k, "the entries at " + place(rows[k], columns[k]) + " add up to more than can be held");
            }
            if (rows[k] != columns[k]) {
                lowerColumns[kept] = low(k);
                lower[kept++] = value;
                starts[high(k) + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        return new SymmetricMatrix(diagonal, starts, Arrays.copyOf(lowerColumns, kept), Arrays.copyOf(lower, kept));
    }

    /** The one value that the entries at (i, j) and (j, i) stand for. */
    private double offDiagonal(int[] order, int from, int to, double[] diagonal) {
        int k = order[from];
        double here = 0;
        double mirrored = 0;
        for (int at = from; at < to; at++) {
            if (rows[order[at]] == rows[k]) {
                here += values[order[at]];
            } else if (triangle) {
                throw error(
                        order[at],
                        "a symmetric file holds one triangle, but this entry mirrors that of line " + lines[k]
                                + "; if both triangles are meant, write 'general' in the first line");
            } else {
                mirrored += values[order[at]];
            }
        }
        if (triangle || here == mirrored || Double.isInfinite(here)) {
            return here;
        }
        double size = Math.sqrt(Math.abs(diagonal[rows[k]])) * Math.sqrt(Math.abs(diagonal[columns[k]]));
        if (Math.abs(here - mirrored) > ROUNDING * Math.max(Math.abs(here), size)) {
            throw error(
                    k,
                    "the matrix is not symmetric: entry " + place(rows[k], columns[k]) + " is " + Numbers.exact(here)
                            + ", but entry " + place(columns[k], rows[k]) + " is " + Numbers.exact(mirrored));
        }
        return here / 2 + mirrored / 2;
    }

    /** A stable counting sort. */
    private int[] sorted(int[] entries, IntUnaryOperator key) {
        int[] next = new int[n + 1];
        for (int k : entries) {
            next[key.applyAsInt(k) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int[] sorted = new int[entries.length];
        for (int k : entries) {
            sorted[next[key.applyAsInt(k)]++] = k;
        }
        return sorted;
    }

    private int low(int k) {
        return Math.min(rows[k], columns[k]);
    }

    private int high(int k) {
        return Math.max(rows[k], columns[k]);
    }

    private static String place(int row, int column) {
        return "(" + (row + 1) + ", " + (column + 1) + ")";
    }

    private InputException error(int k, String message) {
        return new InputException(file + ", line " + lines[k] + ": " + message);
    }
}
