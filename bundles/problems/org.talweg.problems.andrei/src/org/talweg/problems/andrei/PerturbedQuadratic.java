package org.talweg.problems.andrei;

import org.talweg.core.Parameters;

/** {@code perturbed-quadratic}: f = Σ i x_i² + (Σ x_i)²/100. */
public final class PerturbedQuadratic extends DiagonalPlusSum {

    /** Creates the problem from its size and declared parameters. */
    public PerturbedQuadratic(Parameters parameters) {
        super(parameters, 1, 0.01);
    }
}
