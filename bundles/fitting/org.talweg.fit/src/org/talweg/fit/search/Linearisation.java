package org.talweg.fit.search;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.talweg.core.math.Vectors;

/**
 * The residuals r and some columns J of their Jacobian at one point, with the singular value decomposition
 * J D⁻¹ = UΣVᵀ. D holds the columns' norms, so that the parameters' units do not matter. JᵀJ is never formed.
 */
final class Linearisation {
    /** A singular value below this share of the largest is rounding. */
    static final double NEGLIGIBLE = 1e-13;

    private final int m;
    private final int n;
    private final double[] residuals;
    private final double[] scales;
    private final DMatrixRMaj left;
    private final DMatrixRMaj right;
    private final double[] sigma;
    private final boolean finite;

    Linearisation(WeightedResiduals objective, double[] theta, int[] chosen) {
        m = objective.size();
        n = chosen.length;
        residuals = new double[m];
        scales = new double[n];
        left = new DMatrixRMaj(n, m);
        right = new DMatrixRMaj(n, n);
        sigma = new double[n];
        DMatrixRMaj jacobian = new DMatrixRMaj(m, n);
        objective.linearise(theta, chosen, residuals, jacobian.data);
        finite = Vectors.isFinite(residuals) && Vectors.isFinite(jacobian.data) && (n == 0 || decompose(jacobian));
    }

    private boolean decompose(DMatrixRMaj jacobian) {
        double[] column = new double[m];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                column[i] = jacobian.data[i * n + j];
            }
            scales[j] = Math.max(Vectors.norm(column), Double.MIN_NORMAL);
            for (int i = 0; i < m; i++) {
                jacobian.data[i * n + j] /= scales[j];
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(m, n, true, true, true);
        if (!Vectors.isFinite(scales) || !svd.decompose(jacobian)) {
            return false;
        }
        svd.getU(left, true);
        svd.getV(right, true);
        System.arraycopy(svd.getSingularValues(), 0, sigma, 0, n);
        Vectors.scale(1 / Math.max(1, Vectors.maxNorm(sigma)), sigma, sigma);
        Vectors.scale(Math.max(1, Vectors.maxNorm(Arrays.copyOf(svd.getSingularValues(), n))), scales, scales);
        return Vectors.isFinite(sigma);
    }

    /** Whether r, J and the decomposition are finite. If not, the other methods have no meaning. */
    boolean isFinite() {
        return finite;
    }

    double[] residuals() {
        return residuals;
    }

    /** The singular values, scaled so that the largest is 1. */
    double sigma(int k) {
        return sigma[k];
    }

    /** Component j of the right singular vector k. */
    double direction(int k, int j) {
        return right.get(k, j);
    }

    /** What the singular vectors' component j is to be divided by, to be in the parameter's own unit. */
    double scale(int j) {
        return scales[j];
    }

    /** The shortest δ that minimises ‖v + Jδ‖. */
    double[] step(double[] v) {
        double[] weights = coordinates(v);
        Arrays.setAll(weights, k -> sigma[k] > NEGLIGIBLE ? -weights[k] / sigma[k] : 0);
        double[] step = new double[n];
        Vectors.multiplyTransposed(right.data, weights, step);
        Arrays.setAll(step, j -> step[j] / scales[j]);
        return step;
    }

    /** The length of the part of v that J can explain. */
    double explained(double[] v) {
        return Vectors.norm(coordinates(v));
    }

    /** Takes that part out of v. */
    void removeExplained(double[] v) {
        double[] part = new double[m];
        Vectors.multiplyTransposed(left.data, coordinates(v), part);
        Vectors.subtract(v, part, v);
    }

    /** Entry (i, j) of D (JᵀJ)⁻¹ D, over the singular values above {@code least}. */
    double scaledCovariance(int i, int j, double least) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += sigma[k] > least ? direction(k, i) * direction(k, j) / (sigma[k] * sigma[k]) : 0;
        }
        return sum;
    }

    private double[] coordinates(double[] v) {
        double[] coordinates = new double[n];
        Vectors.multiply(left.data, v, coordinates);
        Arrays.setAll(coordinates, k -> sigma[k] > NEGLIGIBLE ? coordinates[k] : 0);
        return coordinates;
    }
}
