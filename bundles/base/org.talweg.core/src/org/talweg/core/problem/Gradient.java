package org.talweg.core.problem;

/** The ability of a {@link Problem} to give its exact gradient. */
public interface Gradient extends Derivative {
    /** Writes all of ∇f(x) into {@code gradient} and returns f(x). */
    double valueAndGradient(double[] x, double[] gradient);
}
