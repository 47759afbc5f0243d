package org.talweg.core.kernels;

/**
 * The inner loops, each over one block: the indices from {@code from}, a multiple of eight, up to {@code to}. All
 * implementations give the same bits. Term i of a sum goes to lane i mod 8, the lanes are added pairwise, and no
 * product is fused with an addition.
 */
public interface Kernels {
    /** The number of partial sums within a block. */
    int LANES = 8;

    /** Whether the processor has the instructions that these kernels are written for. */
    default boolean suitsProcessor() {
        return true;
    }

    /** Σ a[offset + i] b[i]. */
    double dot(double[] a, int offset, double[] b, int from, int to);

    /** For j = {@code first} to {@code first} + 3, sums[j] = Σ vectors[j][i] b[i]. */
    void fourDots(double[][] vectors, int first, double[] b, int from, int to, double[] sums);

    /** Σ (a[i] − b[i]) c[i]. */
    double differenceDot(double[] a, double[] b, double[] c, int from, int to);

    /** Σ (a[i] − b[i]) (c[i] − d[i]). */
    double differencesDot(double[] a, double[] b, double[] c, double[] d, int from, int to);

    /** Writes the combination, and returns Σ c[i] out[i]. */
    double combineDot(Combination combination, double[] c, int from, int to);

    /** The largest |a[i]|; NaN if any element is. */
    double maxNorm(double[] a, int from, int to);

    /** Σ a[i] b[i] and the {@link #maxNorm} of a, in that order. */
    double[] dotAndMaxNorm(double[] a, double[] b, int from, int to);

    /** Adds α aaᵀ + β (abᵀ + baᵀ) + γ bbᵀ to one row of a square matrix. */
    void addSymmetric(RankTwo update, int row, double[] matrix);

    /**
     * out = γ (α a + β b).
     *
     * @param out may be a or b
     */
    record Combination(double gamma, double alpha, double[] a, double beta, double[] b, double[] out) {}

    /** α aaᵀ + β (abᵀ + baᵀ) + γ bbᵀ. */
    record RankTwo(double alpha, double beta, double gamma, double[] a, double[] b) {}
}
