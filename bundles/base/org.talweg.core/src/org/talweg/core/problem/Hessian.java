package org.talweg.core.problem;

/** The ability of a {@link Problem} to give its exact Hessian. */
public interface Hessian extends Derivative {
    /** Writes all n² entries of ∇²f(x), row by row. */
    void hessian(double[] x, double[] hessian);
}
