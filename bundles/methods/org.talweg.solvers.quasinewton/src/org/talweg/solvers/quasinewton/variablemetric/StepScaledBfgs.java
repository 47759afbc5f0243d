package org.talweg.solvers.quasinewton.variablemetric;

/** {@code bfgs-shanno-phua-1}: a = α at the first update. */
public final class StepScaledBfgs extends WeightedBroyden {
    @Override
    Weights weights(Curvatures c) {
        return Weights.bfgs(c.isFirst() ? c.step().alpha() : 1, 1);
    }
}
