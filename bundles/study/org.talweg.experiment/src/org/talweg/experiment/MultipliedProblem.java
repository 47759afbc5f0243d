package org.talweg.experiment;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ProblemWrapper;
import org.talweg.core.problem.Residuals;

/** A problem whose values and derivatives are another's times some factors. */
abstract class MultipliedProblem extends ProblemWrapper
        implements Gradient, Inexact, Residuals, Jacobian, Hessian, HessianProduct {
    MultipliedProblem(Problem problem) {
        super(problem);
    }

    /** The positive factor of f at x. */
    abstract double valueFactor(double[] x);

    /** The factor of each g_i at x. */
    abstract IntToDoubleFunction gradientFactors(double[] x);

    /** The factor of the Hessian and of the known minimum. */
    abstract double meanFactor();

    @Override
    public OptionalDouble knownMinimum() {
        OptionalDouble known = super.knownMinimum();
        return known.isPresent() ? OptionalDouble.of(meanFactor() * known.getAsDouble()) : known;
    }

    @Override
    public double value(double[] x) {
        return valueFactor(x) * super.value(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return multiplied(x, wrapped(Gradient.class).valueAndGradient(x, gradient), gradient);
    }

    @Override
    public double valueAndGradient(double[] x, double tolerance, double[] gradient) {
        return multiplied(x, wrapped(Inexact.class).valueAndGradient(x, tolerance / meanFactor(), gradient), gradient);
    }

    @Override
    public int residualCount() {
        return wrapped(Residuals.class).residualCount();
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        wrapped(Residuals.class).residuals(x, residuals);
        Vectors.scale(Math.sqrt(valueFactor(x)), residuals, residuals);
    }

    /** Its columns are multiplied so that 2Jᵀr is the gradient that other solvers see. */
    @Override
    public void jacobian(double[] x, double[] jacobian) {
        wrapped(Jacobian.class).jacobian(x, jacobian);
        IntToDoubleFunction factors = gradientFactors(x);
        double root = Math.sqrt(valueFactor(x));
        for (int column = 0; column < x.length; column++) {
            double factor = factors.applyAsDouble(column) / root;
            for (int i = column; i < jacobian.length; i += x.length) {
                jacobian[i] *= factor;
            }
        }
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        wrapped(Hessian.class).hessian(x, hessian);
        Vectors.scale(meanFactor(), hessian, hessian);
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        wrapped(HessianProduct.class).hessianTimes(x, v, product);
        Vectors.scale(meanFactor(), product, product);
    }

    private double multiplied(double[] x, double value, double[] gradient) {
        IntToDoubleFunction factors = gradientFactors(x);
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= factors.applyAsDouble(i);
        }
        return valueFactor(x) * value;
    }
}
