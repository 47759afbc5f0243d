package org.talweg.problems.richards;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/**
 * The Richards curve fitted in logarithms, in x = (a, m, β, K) with a = ln A and m = −1/ν: the residuals are
 * r_i = ln W_i − a − m u_i, u_i = ln(1 + e^{β+Kt_i}).
 */
public class FullFit extends RichardsFit {
    private static final int N = 4;

    private final double[] times;
    private final double[] logWeights;
    private final double[] row = new double[N];

    /** The fit to any data, from the given curve. */
    public FullFit(GrowthData data, RichardsCurve start) {
        super(data, StrictMath.log(start.asymptote()), -1 / start.nu(), start.beta(), start.rate());
        times = data.times();
        logWeights = data.logWeights();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        for (int i = 0; i < times.length; i++) {
            residuals[i] = logWeights[i] - x[0] - x[1] * RichardsCurve.softplus(x[2] + x[3] * times[i]);
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        for (int i = 0; i < times.length; i++) {
            differentiate(x, times[i]);
            System.arraycopy(row, 0, jacobian, N * i, N);
        }
    }

    /** 2 Σ (∇r_i ∇r_iᵀ + r_i ∇²r_i). */
    @Override
    public void hessian(double[] x, double[] hessian) {
        Arrays.fill(hessian, 0);
        for (int i = 0; i < times.length; i++) {
            differentiate(x, times[i]);
            Vectors.addSymmetric(2, 0, 0, row, row, hessian);
            double t = times[i];
            double z = x[2] + x[3] * t;
            double mixed = 2 * (logWeights[i] - x[0] + x[1] * row[1]) * RichardsCurve.logistic(z);
            double bend = mixed * x[1] * RichardsCurve.logistic(-z);
            subtract(mixed, 1, 2, hessian);
            subtract(mixed * t, 1, 3, hessian);
            subtract(bend, 2, 2, hessian);
            subtract(bend * t, 2, 3, hessian);
            subtract(bend * t * t, 3, 3, hessian);
        }
    }

    @Override
    public RichardsCurve curve(double[] x) {
        return new RichardsCurve(StrictMath.exp(x[0]), -1 / x[1], x[2], x[3]);
    }

    /** ∇r = −(1, u, mp, mpt), with p = 1/(1 + e^{−β−Kt}). */
    private void differentiate(double[] x, double t) {
        double z = x[2] + x[3] * t;
        row[0] = -1;
        row[1] = -RichardsCurve.softplus(z);
        row[2] = -x[1] * RichardsCurve.logistic(z);
        row[3] = row[2] * t;
    }

    private static void subtract(double term, int i, int j, double[] hessian) {
        hessian[N * i + j] -= term;
        hessian[N * j + i] = hessian[N * i + j];
    }
}
