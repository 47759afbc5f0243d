package org.talweg.solvers.quasinewton.variablemetric;

/** {@code bfgs-biggs}: b = s·y over the curvature at x_{k+1} of the cubic that fits f along the step. */
public final class BiggsBfgs extends WeightedBroyden {
    private static final double SMALLEST_RATIO = 0.01;
    private static final double LARGEST_RATIO = 100;

    @Override
    Weights weights(Curvatures c) {
        double rho = c.sy() / (4 * c.slope() + 2 * c.previousSlope() + 6 * c.decrease());
        return Weights.bfgs(1, rho >= SMALLEST_RATIO && rho <= LARGEST_RATIO ? rho : 1);
    }
}
