package org.talweg.solvers.quasinewton;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.DenseSymmetric;

/** A dense symmetric estimate H of the inverse Hessian, with the updates that the variable-metric methods share. */
public final class InverseHessian {
    private final DenseSymmetric matrix;

    /** The n×n identity. */
    public InverseHessian(int n) {
        matrix = new DenseSymmetric(n);
    }

    /** H = γI. */
    public void reset(double gamma) {
        matrix.reset(gamma);
    }

    /** out = Hv. */
    public void multiply(double[] v, double[] out) {
        matrix.multiply(v, out);
    }

    /** H += c vvᵀ. */
    public void addRankOne(double c, double[] v) {
        matrix.add(c, 0, 0, v, v);
    }

    /**
     * H += ssᵀ/s·y − uuᵀ/y·u + φ (y·u) wwᵀ with w = s/s·y − u/y·u: DFP at φ = 0 and BFGS at φ = 1.
     *
     * @param u Hy
     * @return false, with H unchanged, if s·y ≤ 0 or a coefficient is not finite
     */
    public boolean updateBroyden(double phi, double[] s, double[] y, double[] u) {
        return updateBroyden(1, phi, 1, s, y, u);
    }

    /**
     * H = a [H − uuᵀ/y·u + φ (y·u) wwᵀ] + b ssᵀ/s·y, so that H⁺y = b s. At φ = 1 the bracket is VHVᵀ with V = I −
     * syᵀ/s·y.
     *
     * @param u Hy
     * @return false, with H unchanged, unless s·y, a and b are positive and every coefficient is finite
     */
    public boolean updateBroyden(double a, double phi, double b, double[] s, double[] y, double[] u) {
        double sy = dot(s, y);
        double yu = dot(y, u);
        double ofSS = (b + a * phi * yu / sy) / sy;
        double ofSU = -a * phi / sy;
        double ofUU = phi == 1 ? 0 : a * (phi - 1) / yu;
        if (!(sy > 0 && a > 0 && b > 0 && Double.isFinite(ofSS + ofSU + ofUU))) {
            return false;
        }
        matrix.scale(a);
        matrix.add(ofSS, ofSU, ofUU, s, u);
        return true;
    }
}
