package org.talweg.core.problem;

/** The ability of a {@link Problem} with {@link Residuals} to give their exact derivatives. */
public interface Jacobian extends Derivative {
    /** Writes the m×n matrix of ∂r_i/∂x_j, row by row. */
    void jacobian(double[] x, double[] jacobian);
}
