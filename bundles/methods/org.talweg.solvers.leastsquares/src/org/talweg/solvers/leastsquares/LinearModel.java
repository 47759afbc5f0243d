package org.talweg.solvers.leastsquares;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * The model r + Jd of the residuals at one point. It holds the singular value decomposition J D⁻¹ = UΣVᵀ, where D has
 * the largest norm that each column of J has had (Moré, 1978). One decomposition gives the step for every damping,
 * also where J has deficient rank, and JᵀJ is never formed.
 */
final class LinearModel {
    private final int m;
    private final int n;
    private final int rank;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj left;
    private final DMatrixRMaj right;
    private final SingularValueDecomposition_F64<DMatrixRMaj> svd;
    private final double[] scales;
    private final double[] projection;
    private final double[] weights;
    private double negligible;

    LinearModel(Run run) {
        m = run.residualCount();
        n = run.dimension();
        rank = Math.min(m, n);
        jacobian = new DMatrixRMaj(m, n);
        left = new DMatrixRMaj(rank, m);
        right = new DMatrixRMaj(rank, n);
        svd = DecompositionFactory_DDRM.svd(m, n, true, true, true);
        scales = new double[n];
        projection = new double[rank];
        weights = new double[rank];
    }

    static double storage(int n, int m) {
        return 5.0 * m * n + 3.0 * n * n;
    }

    /** Evaluates the Jacobian, which makes the point's gradient known too. */
    void evaluate(Point point) {
        jacobian.reshape(m, n);
        point.jacobian(jacobian.data);
    }

    /** Decomposes the Jacobian last evaluated; false if it is not finite. */
    boolean decompose(Point point) {
        double[] entries = jacobian.data;
        for (int j = 0; j < n; j++) {
            double squares = 0;
            for (int i = 0; i < m; i++) {
                squares += entries[i * n + j] * entries[i * n + j];
            }
            scales[j] = Math.max(scales[j], Math.sqrt(squares));
            for (int i = 0; i < m; i++) {
                entries[i * n + j] /= scale(j);
            }
        }
        if (!Vectors.isFinite(scales) || !svd.decompose(jacobian)) {
            return false;
        }
        svd.getU(left, true);
        svd.getV(right, true);
        Vectors.multiply(left.data, point.residuals(), projection);
        double largest = 0;
        for (int k = 0; k < rank; k++) {
            largest = Math.max(largest, svd.getSingularValues()[k]);
        }
        negligible = Math.max(m, n) * Math.ulp(largest);
        return true;
    }

    /** Writes the d that minimises ‖r + Jd‖² + λ‖Dd‖², and returns the fall in f that the model predicts for it. */
    double step(double lambda, double[] d) {
        double decrease = 0;
        for (int k = 0; k < rank; k++) {
            double sigma = svd.getSingularValues()[k];
            weights[k] = sigma > negligible ? -projection[k] * sigma / (sigma * sigma + lambda) : 0;
            double change = sigma * weights[k];
            decrease -= change * (2 * projection[k] + change);
        }
        Vectors.multiplyTransposed(right.data, weights, d);
        for (int j = 0; j < n; j++) {
            d[j] /= scale(j);
        }
        return decrease;
    }

    /** Lets D start again from the next Jacobian. */
    void forgetScales() {
        Arrays.fill(scales, 0);
    }

    private double scale(int column) {
        return scales[column] > 0 ? scales[column] : 1;
    }
}
