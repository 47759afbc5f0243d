package org.talweg.problems.matrix;

import java.util.Arrays;

/**
 * A sparse symmetric matrix: its diagonal, and what lies below it in compressed rows.
 *
 * @param diagonal a_ii
 * @param starts where each row begins in the other two, and where the last one ends
 * @param columns the column of each entry
 * @param values the entries
 */
record SymmetricMatrix(double[] diagonal, int[] starts, int[] columns, double[] values) {
    int order() {
        return diagonal.length;
    }

    void times(double[] v, double[] product) {
        for (int i = 0; i < diagonal.length; i++) {
            double sum = diagonal[i] * v[i];
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                sum += values[k] * v[columns[k]];
                product[columns[k]] += values[k] * v[i];
            }
            product[i] = sum;
        }
    }

    void writeDense(double[] matrix) {
        int n = order();
        Arrays.fill(matrix, 0, n * n, 0);
        for (int i = 0; i < n; i++) {
            matrix[i * n + i] = diagonal[i];
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                matrix[i * n + columns[k]] = values[k];
                matrix[columns[k] * n + i] = values[k];
            }
        }
    }
}
