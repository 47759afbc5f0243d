package org.talweg.core.problem;

/** The ability of a {@link Problem} to multiply by its Hessian without forming it. */
public interface HessianProduct extends Derivative {
    /** Writes ∇²f(x) v into {@code product}. */
    void hessianTimes(double[] x, double[] v, double[] product);
}
