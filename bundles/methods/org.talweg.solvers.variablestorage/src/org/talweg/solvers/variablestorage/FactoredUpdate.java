package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.Vectors;

/**
 * Powell's BFGS update of a factor Z, as a filter on its columns. It is fed z_n, …, z_1 and gives z⁺_n, …, z⁺_1.
 *
 * <p>Givens rotations, from the last column backwards, turn the first column parallel to Zc. That one is replaced by
 * s / √(s·y), and the others are made conjugate to s by Vz = z − (y·z / s·y) s.
 */
public final class FactoredUpdate {
    /** The vectors that one update holds. */
    static final int VECTORS = 4;

    private final double[] s;
    private final double[] y;
    private final double[] c;
    /** Σ c_j z_j over the columns read so far, divided by {@link #length}. */
    private final double[] carried;

    private double sy;
    private double sigma;
    /** √(Σ c_j²) over the columns read so far; kept as a root, since the squares underflow. */
    private double length;

    private int unread;

    /** Room for an update in n variables. */
    public FactoredUpdate(int n) {
        s = new double[n];
        y = new double[n];
        c = new double[n];
        carried = new double[n];
    }

    /**
     * Copies the data of an update, which must have s·y &gt; 0.
     *
     * @param coordinates c = ±Zᵀg_k, with the gradient at the start of the step
     * @param shortest σ, the length to which shorter columns are stretched; 0 for no rescaling
     */
    public void set(double[] displacement, double[] gradientChange, double[] coordinates, double shortest) {
        Vectors.copy(displacement, s);
        Vectors.copy(gradientChange, y);
        Vectors.copy(coordinates, c);
        sy = dot(s, y);
        sigma = shortest;
        rewind();
    }

    /** Makes ready for z_n. */
    void rewind() {
        unread = c.length;
        length = 0;
    }

    /** Overwrites the next old column with the next new one. Once in a pass there is none yet, and it returns false. */
    boolean filter(double[] z) {
        double cj = c[--unread];
        if (length > 0) {
            rotate(cj, z);
        } else if (Math.abs(cj) >= Double.MIN_NORMAL || unread == 0) {
            // The last c_j that is not 0; a subnormal one has too few digits to give a rotation.
            length = Math.abs(cj);
            Vectors.scale(Math.signum(cj), z, carried);
            return false;
        }
        Vectors.addScaled(-dot(y, z) / sy, s, z);
        stretch(z);
        return true;
    }

    /** Writes z⁺_1, which ends a pass. */
    void firstColumn(double[] z) {
        Vectors.scale(1 / Math.sqrt(sy), s, z);
    }

    private void rotate(double cj, double[] z) {
        double longer = StrictMath.hypot(length, cj);
        double cos = length / longer;
        double sin = cj / longer;
        for (int i = 0; i < z.length; i++) {
            double old = z[i];
            z[i] = sin * carried[i] - cos * old;
            carried[i] = cos * carried[i] + sin * old;
        }
        length = longer;
    }

    private void stretch(double[] z) {
        double norm = sigma > 0 ? Vectors.norm(z) : 0;
        if (norm > 0 && norm < sigma) {
            Vectors.scale(sigma / norm, z, z);
        }
    }
}
