package org.talweg.problems.richards;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/**
 * Phua's reduction of the {@link FullFit} to x = (β, K): a and m enter linearly, and come from the regression of ln W
 * on u. At K = 0, where u is constant, they are not determined and f is NaN.
 */
public class ReducedFit extends RichardsFit {
    private final FullFit full;
    private final double[] times;
    private final double[] logWeights;
    private final double[] u;
    private final double[] slopes;
    private final double[] r;
    private final double[] fullPoint = new double[4];
    private final double[] fullHessian = new double[16];

    /** The fit to any data, from the given curve's β and K. */
    public ReducedFit(GrowthData data, RichardsCurve start) {
        super(data, start.beta(), start.rate());
        full = new FullFit(data, start);
        times = data.times();
        logWeights = data.logWeights();
        u = new double[times.length];
        slopes = new double[times.length];
        r = new double[times.length];
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        full.residuals(complete(x), residuals);
    }

    /** With v = ∂u/∂x_j, and u and v about their means: ∂r/∂x_j = −m v − m′u, m′ = (v·r − m u·v)/u·u. */
    @Override
    public void jacobian(double[] x, double[] jacobian) {
        residuals(x, r);
        double m = fullPoint[1];
        centre(u);
        for (int j = 0; j < 2; j++) {
            for (int i = 0; i < times.length; i++) {
                slopes[i] = RichardsCurve.logistic(x[0] + x[1] * times[i]) * (j == 0 ? 1 : times[i]);
            }
            centre(slopes);
            double change = (Vectors.dot(slopes, r) - m * Vectors.dot(u, slopes)) / Vectors.dot(u, u);
            for (int i = 0; i < times.length; i++) {
                jacobian[2 * i + j] = -m * slopes[i] - change * u[i];
            }
        }
    }

    /** The Schur complement A₂₂ − A₂₁A₁₁⁻¹A₁₂ of the full Hessian A, by eliminating a and then m. */
    @Override
    public void hessian(double[] x, double[] hessian) {
        double[] a = fullHessian;
        full.hessian(complete(x), a);
        for (int pivot = 0; pivot < 2; pivot++) {
            for (int i = pivot + 1; i < 4; i++) {
                for (int j = pivot + 1; j < 4; j++) {
                    a[4 * i + j] -= a[4 * i + pivot] * a[4 * pivot + j] / a[5 * pivot];
                }
            }
        }
        System.arraycopy(a, 10, hessian, 0, 2);
        System.arraycopy(a, 14, hessian, 2, 2);
    }

    @Override
    public RichardsCurve curve(double[] x) {
        return full.curve(complete(x));
    }

    /** (a, m, β, K); leaves u at x too. */
    private double[] complete(double[] x) {
        Arrays.setAll(u, i -> RichardsCurve.softplus(x[0] + x[1] * times[i]));
        StraightLine line = StraightLine.fit(u, logWeights);
        fullPoint[0] = line.intercept();
        fullPoint[1] = line.slope();
        System.arraycopy(x, 0, fullPoint, 2, 2);
        return fullPoint;
    }

    private static void centre(double[] values) {
        double mean = StraightLine.mean(values);
        Arrays.setAll(values, i -> values[i] - mean);
    }
}
