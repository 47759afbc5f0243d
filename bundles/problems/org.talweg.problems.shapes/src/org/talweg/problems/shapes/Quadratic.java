package org.talweg.problems.shapes;

import org.talweg.core.Parameters;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;

/**
 * A quadratic, with its exact Hessian A and products Av. Both come from the gradient's own code: with its constants
 * set to zero, the gradient at v is Av.
 */
public abstract class Quadratic extends SmoothProblem implements Hessian, HessianProduct {
    /** A quadratic of the size that the parameter {@code n} gives. */
    protected Quadratic(Parameters parameters, Start start, Minimum minimum) {
        super(parameters, start, minimum);
    }

    /**
     * Returns f(x) and writes all of ∇f(x).
     *
     * @param one 1 or 0, the factor on each constant that reaches the gradient: (x − 5)² is (x − 5·one)²
     */
    protected abstract double evaluate(double[] x, double one, double[] gradient);

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return evaluate(x, 1, gradient);
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        evaluate(v, 0, product);
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        double[] unit = new double[n];
        double[] row = new double[n];
        for (int i = 0; i < n; i++) {
            unit[i] = 1;
            evaluate(unit, 0, row);
            System.arraycopy(row, 0, hessian, i * n, n);
            unit[i] = 0;
        }
    }
}
