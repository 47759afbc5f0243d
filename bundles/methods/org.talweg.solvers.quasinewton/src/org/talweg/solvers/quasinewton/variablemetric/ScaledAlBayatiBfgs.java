package org.talweg.solvers.quasinewton.variablemetric;

/** {@code bfgs-snewh}: b = σ, and a = ασ at the first update. */
public final class ScaledAlBayatiBfgs extends AlBayatiBfgs {
    @Override
    double firstWeight(Curvatures c) {
        return c.step().alpha() * c.sigma();
    }
}
