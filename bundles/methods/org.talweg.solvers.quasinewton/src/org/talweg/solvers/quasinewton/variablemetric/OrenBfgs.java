package org.talweg.solvers.quasinewton.variablemetric;

/** {@code bfgs-oren}: a = 1/σ at every update. */
public final class OrenBfgs extends WeightedBroyden {
    @Override
    Weights weights(Curvatures c) {
        return Weights.bfgs(1 / c.sigma(), 1);
    }
}
