package org.talweg.core.math;

/**
 * out = α a + Σ β_j b_j over one block. Four terms are added at a time, while the block of {@code out} stays in the
 * cache. The compiler vectorises these loops by itself.
 */
record ManyTerms(double alpha, double[] a, double[] betas, double[][] b, double[] out) {
    void write(int from, int to) {
        int j = b.length % 4;
        if (j == 0 && b.length > 0) {
            addFour(alpha, a, 0, from, to);
            j = 4;
        } else {
            writeFirst(j, from, to);
        }
        for (; j < b.length; j += 4) {
            addFour(1, out, j, from, to);
        }
    }

    private void writeFirst(int count, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = alpha * a[i];
        }
        for (int j = 0; j < count; j++) {
            double beta = betas[j];
            double[] term = b[j];
            for (int i = from; i < to; i++) {
                out[i] += beta * term[i];
            }
        }
    }

    private void addFour(double factor, double[] base, int j, int from, int to) {
        double beta0 = betas[j];
        double beta1 = betas[j + 1];
        double beta2 = betas[j + 2];
        double beta3 = betas[j + 3];
        double[] b0 = b[j];
        double[] b1 = b[j + 1];
        double[] b2 = b[j + 2];
        double[] b3 = b[j + 3];
        for (int i = from; i < to; i++) {
            out[i] = factor * base[i] + beta0 * b0[i] + beta1 * b1[i] + beta2 * b2[i] + beta3 * b3[i];
        }
    }
}
