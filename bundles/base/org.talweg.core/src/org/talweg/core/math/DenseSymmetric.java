package org.talweg.core.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.talweg.core.kernels.KernelChoice;
import org.talweg.core.kernels.Kernels;

/**
 * A symmetric matrix A under updates of low rank. An update waits for the next product, which applies it to each row
 * just before using that row, so the two cost one pass over memory. The bits are those of {@link Vectors#scale},
 * {@link Vectors#addSymmetric} and {@link Vectors#multiply} called in turn. Even a product writes, so a matrix is for
 * one thread at a time.
 */
public final class DenseSymmetric {
    private final int n;
    private final double[] entries;
    private final double[] keptA;
    private final double[] keptB;

    // A = waitingFactor · entries + waitingUpdate.
    private double waitingFactor = 1;
    private Optional<Kernels.RankTwo> waitingUpdate = Optional.empty();

    /** The n×n identity. */
    public DenseSymmetric(int n) {
        this.n = n;
        entries = new double[Math.multiplyExact(n, n)];
        keptA = new double[n];
        keptB = new double[n];
        setDiagonal(1);
    }

    /** A = γI. */
    public void reset(double gamma) {
        forgetWaiting();
        Arrays.fill(entries, 0);
        setDiagonal(gamma);
    }

    /** A = cA. */
    public void scale(double c) {
        if (c != 1) {
            if (waitingFactor != 1 || waitingUpdate.isPresent()) {
                catchUp(row -> {});
            }
            waitingFactor = c;
        }
    }

    /** A += α aaᵀ + β (abᵀ + baᵀ) + γ bbᵀ. The caller may change a and b afterwards. */
    public void add(double alpha, double beta, double gamma, double[] a, double[] b) {
        if (waitingUpdate.isPresent()) {
            catchUp(row -> {});
        }
        Vectors.copy(a, keptA);
        Vectors.copy(b, keptB);
        waitingUpdate = Optional.of(new Kernels.RankTwo(alpha, beta, gamma, keptA, keptB));
    }

    /** out = Av, where out is not v. */
    public void multiply(double[] v, double[] out) {
        catchUp(row -> out[row] = Vectors.rowDot(entries, row, v));
    }

    /** Brings each row up to date, and hands it on while it is in the cache. */
    private void catchUp(IntConsumer use) {
        double factor = waitingFactor;
        Optional<Kernels.RankTwo> update = waitingUpdate;
        Blocks.forRows(n, n, (first, last) -> {
            for (int row = first; row < last; row++) {
                if (factor != 1) {
                    scaleRow(factor, row);
                }
                if (update.isPresent()) {
                    KernelChoice.forLength(n).addSymmetric(update.get(), row, entries);
                }
                use.accept(row);
            }
        });
        forgetWaiting();
    }

    private void scaleRow(double factor, int row) {
        int end = (row + 1) * n;
        for (int k = row * n; k < end; k++) {
            entries[k] *= factor;
        }
    }

    private void forgetWaiting() {
        waitingFactor = 1;
        waitingUpdate = Optional.empty();
    }

    private void setDiagonal(double gamma) {
        for (int i = 0; i < n; i++) {
            entries[i * n + i] = gamma;
        }
    }
}
