package org.talweg.solvers.quasinewton.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.Vectors;
import org.talweg.solvers.quasinewton.InverseHessian;

/** The BFGS estimates B_k and B_{k−1} of the Hessian: one matrix, and the two vectors of its last update. */
public final class RecentHessians {
    /** B, not its inverse: BFGS on B is DFP on H with s and y exchanged. */
    private final InverseHessian matrix;

    private final double[] lastY;
    private final double[] lastBs;
    private double lastSy;
    private double lastSBs;
    private boolean differ;

    /** Both are the n×n identity. */
    public RecentHessians(int n) {
        matrix = new InverseHessian(n);
        lastY = new double[n];
        lastBs = new double[n];
    }

    /** Makes both the identity. */
    public void reset() {
        matrix.reset(1);
        differ = false;
    }

    /** Moves on to the next k by the update B − Bs(Bs)ᵀ/s·Bs + yyᵀ/s·y. */
    public void update(double[] s, double[] y) {
        matrix.multiply(s, lastBs);
        Vectors.copy(y, lastY);
        lastSy = dot(s, y);
        lastSBs = dot(s, lastBs);
        differ = matrix.updateBroyden(0, y, s, lastBs);
    }

    /** Moves on to the next k with no update. */
    public void skip() {
        differ = false;
    }

    /** out = B_k v. */
    public void multiply(double[] v, double[] out) {
        matrix.multiply(v, out);
    }

    /** out = B_{k−1} v. */
    public void multiplyPrevious(double[] v, double[] out) {
        matrix.multiply(v, out);
        if (differ) {
            Vectors.addScaled(dot(lastBs, v) / lastSBs, lastBs, out);
            Vectors.addScaled(-dot(lastY, v) / lastSy, lastY, out);
        }
    }
}
