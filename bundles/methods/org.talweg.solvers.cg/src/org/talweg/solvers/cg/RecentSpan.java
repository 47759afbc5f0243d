package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** The span of the latest directions S, held as S = ZR with Z orthonormal and R upper triangular. */
public final class RecentSpan {
    /** A direction with a smaller share outside the span adds only rounding to it. */
    private static final double INDEPENDENT = 1e-10;

    private final double[][] basis;
    /** The columns of R, oldest first. */
    private final double[][] columns;

    private final double[] work;
    private int size;

    /** An empty span of at most {@code capacity} directions in n variables. */
    public RecentSpan(int capacity, int n) {
        basis = new double[capacity][n];
        columns = new double[capacity][capacity];
        work = new double[n];
    }

    /** Forgets every direction. */
    public void clear() {
        size = 0;
    }

    /** Takes in a direction, in place of the oldest if there is no room. */
    public void add(double[] direction) {
        if (size == basis.length) {
            dropOldest();
        }
        double[] column = columns[size];
        double[] z = basis[size];
        Arrays.fill(column, 0);
        Vectors.scale(1 / Vectors.norm(direction), direction, z);
        // Gram–Schmidt, once more if the first pass has cancelled much.
        double length = orthogonalise(z, column);
        if (length < 0.5) {
            length = orthogonalise(z, column);
        }
        if (length > INDEPENDENT) {
            Vectors.scale(1 / length, z, z);
            column[size++] = length;
        }
    }

    /** Writes Zᵀv, with zeros up to the capacity. */
    public void project(double[] v, double[] coordinates) {
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = i < size ? dot(basis[i], v) : 0;
        }
    }

    /** v += Z coordinates. */
    public void addTo(double[] coordinates, double[] v) {
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(coordinates[i], basis[i], v);
        }
    }

    private double orthogonalise(double[] z, double[] column) {
        for (int i = 0; i < size; i++) {
            double share = dot(basis[i], z);
            column[i] += share;
            Vectors.addScaled(-share, basis[i], z);
        }
        return Vectors.norm(z);
    }

    /** Without its first column R is Hessenberg, and plane rotations make it triangular again. */
    private void dropOldest() {
        double[] oldest = columns[0];
        System.arraycopy(columns, 1, columns, 0, --size);
        columns[size] = oldest;
        for (int i = 0; i < size; i++) {
            double length = StrictMath.hypot(columns[i][i], columns[i][i + 1]);
            double cosine = columns[i][i] / length;
            double sine = columns[i][i + 1] / length;
            for (int j = i; j < size; j++) {
                double upper = columns[j][i];
                columns[j][i] = cosine * upper + sine * columns[j][i + 1];
                columns[j][i + 1] = cosine * columns[j][i + 1] - sine * upper;
            }
            Vectors.copy(basis[i], work);
            Vectors.combine(cosine, work, sine, basis[i + 1], basis[i]);
            Vectors.combine(-sine, work, cosine, basis[i + 1], basis[i + 1]);
        }
    }
}
