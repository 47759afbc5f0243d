package org.talweg.problems.probe;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.Problem;

/** {@code probe}: f = Σ (exp x_i − √i x_i) + ¼ Σ (x_{i+1} − x_i)². */
public final class Probe implements Problem, Gradient, Hessian {
    private static final double[] START = {1, -0.5, 0.8, 0.2, 1.3, -0.1};

    @Override
    public int dimension() {
        return START.length;
    }

    @Override
    public double[] start() {
        return START.clone();
    }

    @Override
    public double value(double[] x) {
        return valueAndGradient(x, new double[START.length]);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double value = 0;
        for (int i = 0; i < x.length; i++) {
            value += exp(x[i]) - sqrt(i + 1) * x[i];
            gradient[i] = exp(x[i]) - sqrt(i + 1);
            if (i > 0) {
                double rise = x[i] - x[i - 1];
                value += rise * rise / 4;
                gradient[i] += rise / 2;
                gradient[i - 1] -= rise / 2;
            }
        }
        return value;
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        int n = x.length;
        Arrays.fill(hessian, 0);
        for (int i = 0; i < n; i++) {
            hessian[i * n + i] = exp(x[i]) + (i == 0 || i == n - 1 ? 0.5 : 1);
            if (i > 0) {
                hessian[i * n + i - 1] = -0.5;
                hessian[(i - 1) * n + i] = -0.5;
            }
        }
    }
}
