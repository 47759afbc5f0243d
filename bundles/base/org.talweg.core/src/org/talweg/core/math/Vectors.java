package org.talweg.core.math;

import java.util.Arrays;
import org.talweg.core.kernels.KernelChoice;
import org.talweg.core.kernels.Kernels;

/**
 * All the vector work of the solvers.
 *
 * <p>Sums have one fixed order, so that every machine and thread count gives the same bits: the vector is cut into
 * blocks of 4096; within a block element i goes to lane i mod 8; the lanes are added pairwise; the blocks are added
 * from first to last. An output may be the same array as an input, except in the matrix kernels.
 */
public final class Vectors {
    /** Below this a sum of squares has lost digits to underflow. */
    private static final double SMALLEST_SAFE_SQUARE = 1e-290;

    private Vectors() {}

    /**
     * Readies the fastest kernels for vectors of this length, which can take a second. Otherwise that happens in the
     * background of the first long job, so call this only before timing one.
     *
     * @return whether the kernels are those on the Vector API
     */
    public static boolean warmUp(int length) {
        return KernelChoice.settle(length);
    }

    /** a·b. */
    public static double dot(double[] a, double[] b) {
        Kernels kernels = KernelChoice.forLength(b.length);
        return Blocks.sum(b.length, (from, to) -> kernels.dot(a, 0, b, from, to));
    }

    /** The products of v with each of the vectors, in one pass and with the bits of {@link #dot}. */
    public static double[] dots(double[][] vectors, double[] v) {
        Kernels kernels = KernelChoice.forWork(v.length, vectors.length);
        double[][] parts = Blocks.all(v.length, (from, to) -> {
            double[] sums = new double[vectors.length];
            int j = 0;
            for (; j + 4 <= vectors.length; j += 4) {
                kernels.fourDots(vectors, j, v, from, to, sums);
            }
            for (; j < vectors.length; j++) {
                sums[j] = kernels.dot(vectors[j], 0, v, from, to);
            }
            return sums;
        });
        double[] totals = new double[vectors.length];
        for (double[] part : parts) {
            for (int j = 0; j < totals.length; j++) {
                totals[j] += part[j];
            }
        }
        return totals;
    }

    /** (a − b)·c, with the same bits as from a stored difference. */
    public static double differenceDot(double[] a, double[] b, double[] c) {
        Kernels kernels = KernelChoice.forLength(a.length);
        return Blocks.sum(a.length, (from, to) -> kernels.differenceDot(a, b, c, from, to));
    }

    /** (a − b)·(c − d), with the same bits as from stored differences. */
    public static double differenceDot(double[] a, double[] b, double[] c, double[] d) {
        Kernels kernels = KernelChoice.forLength(a.length);
        return Blocks.sum(a.length, (from, to) -> kernels.differencesDot(a, b, c, d, from, to));
    }

    /** The Euclidean norm, safe from overflow and underflow. */
    public static double norm(double[] a) {
        double squares = dot(a, a);
        if (squares > SMALLEST_SAFE_SQUARE && squares < Double.POSITIVE_INFINITY) {
            return Math.sqrt(squares);
        }
        double largest = maxNorm(a);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double scaledSquares = 0;
        for (double element : a) {
            scaledSquares += (element / largest) * (element / largest);
        }
        return largest * Math.sqrt(scaledSquares);
    }

    /** The largest |a_i|; NaN if any element is. */
    public static double maxNorm(double[] a) {
        Kernels kernels = KernelChoice.forLength(a.length);
        return Blocks.max(a.length, (from, to) -> kernels.maxNorm(a, from, to));
    }

    /** a·b and the {@link #maxNorm} of a, in that order, from one pass. */
    public static double[] dotAndMaxNorm(double[] a, double[] b) {
        Kernels kernels = KernelChoice.forLength(a.length);
        double[] both = new double[2];
        for (double[] part : Blocks.all(a.length, (from, to) -> kernels.dotAndMaxNorm(a, b, from, to))) {
            both[0] += part[0];
            both[1] = Math.max(both[1], part[1]);
        }
        return both;
    }

    /** The largest |a_i − b_i|. */
    public static double maxDistance(double[] a, double[] b) {
        double largest = 0;
        for (int i = 0; i < a.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]));
        }
        return largest;
    }

    /** Whether no element is infinite or NaN. */
    public static boolean isFinite(double[] a) {
        return Double.isFinite(maxNorm(a));
    }

    /** out = a. */
    public static void copy(double[] a, double[] out) {
        System.arraycopy(a, 0, out, 0, a.length);
    }

    /** out = α a. */
    public static void scale(double alpha, double[] a, double[] out) {
        Blocks.forEach(a.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = alpha * a[i];
            }
        });
    }

    /** out = a − b. */
    public static void subtract(double[] a, double[] b, double[] out) {
        combine(1, a, -1, b, out);
    }

    /** out += α a. */
    public static void addScaled(double alpha, double[] a, double[] out) {
        combine(1, out, alpha, a, out);
    }

    /** out = α a + β b. */
    public static void combine(double alpha, double[] a, double beta, double[] b, double[] out) {
        Blocks.forEach(a.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = alpha * a[i] + beta * b[i];
            }
        });
    }

    /** out = α a + β b, and returns c·out: {@link #combine} and {@link #dot} in one pass. */
    public static double combineDot(double alpha, double[] a, double beta, double[] b, double[] out, double[] c) {
        return combineDot(1, alpha, a, beta, b, out, c);
    }

    /** out = γ (α a + β b), and returns c·out: {@link #combine}, {@link #scale} and {@link #dot} in one pass. */
    public static double combineDot(
            double gamma, double alpha, double[] a, double beta, double[] b, double[] out, double[] c) {
        Kernels kernels = KernelChoice.forLength(a.length);
        Kernels.Combination combination = new Kernels.Combination(gamma, alpha, a, beta, b, out);
        return Blocks.sum(a.length, (from, to) -> kernels.combineDot(combination, c, from, to));
    }

    /**
     * out = α a + β_0 b_0 + β_1 b_1 + …, added from left to right in one pass, and returns c·out. No b_j may be
     * {@code out}.
     */
    public static double combineDot(double alpha, double[] a, double[] betas, double[][] b, double[] out, double[] c) {
        Kernels kernels = KernelChoice.forWork(a.length, b.length + 1);
        ManyTerms terms = new ManyTerms(alpha, a, betas, b, out);
        return Blocks.sum(a.length, (from, to) -> {
            terms.write(from, to);
            return kernels.dot(c, 0, out, from, to);
        });
    }

    /** out = A v, for a matrix stored row by row. */
    public static void multiply(double[] matrix, double[] v, double[] out) {
        Blocks.forRows(out.length, v.length, (first, last) -> {
            for (int row = first; row < last; row++) {
                out[row] = rowDot(matrix, row, v);
            }
        });
    }

    static double rowDot(double[] matrix, int row, double[] v) {
        Kernels kernels = KernelChoice.forLength(v.length);
        double total = 0;
        for (int from = 0; from < v.length; from += Blocks.SIZE) {
            total += kernels.dot(matrix, row * v.length, v, from, Math.min(from + Blocks.SIZE, v.length));
        }
        return total;
    }

    /** out = Aᵀ v, for a matrix stored row by row. */
    public static void multiplyTransposed(double[] matrix, double[] v, double[] out) {
        Arrays.fill(out, 0);
        for (int row = 0; row < v.length; row++) {
            int offset = row * out.length;
            for (int column = 0; column < out.length; column++) {
                out[column] += v[row] * matrix[offset + column];
            }
        }
    }

    /** A += α aaᵀ + β (abᵀ + baᵀ) + γ bbᵀ, for a square matrix. A symmetric A stays symmetric to the last bit. */
    public static void addSymmetric(double alpha, double beta, double gamma, double[] a, double[] b, double[] matrix) {
        Kernels.RankTwo update = new Kernels.RankTwo(alpha, beta, gamma, a, b);
        Blocks.forRows(a.length, a.length, (first, last) -> {
            for (int row = first; row < last; row++) {
                KernelChoice.forLength(a.length).addSymmetric(update, row, matrix);
            }
        });
    }
}
