package org.talweg.problems.andrei;

import org.talweg.core.Parameters;

/** {@code perturbed-quadratic-diagonal}: f = (Σ x_i)² + Σ (i/100) x_i². */
public final class PerturbedQuadraticDiagonal extends DiagonalPlusSum {

    /** Creates the problem from its size and declared parameters. */
    public PerturbedQuadraticDiagonal(Parameters parameters) {
        super(parameters, 0.01, 1);
    }
}
