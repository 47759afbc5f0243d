package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.Parameters;

/** {@code two-step-c3}: δ is the local minimiser of the curvature (σ − 2μδ + δ²)/(δ² (1 + δ)²), or else a/b. */
public final class TwoStepC3 extends TwoStepBfgs {
    /** Creates the rule from its declared parameters. */
    public TwoStepC3(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double psi(TwoSteps steps) {
        MonicCubic slope = new MonicCubic(-3 * steps.mu(), 2 * steps.sigma() - steps.mu(), steps.sigma());
        // The cubic is positive at 0, so it has positive roots only on either side of a trough below zero.
        double trough = slope.localMinimiser();
        return TwoSteps.weight(trough > 0 && slope.at(trough) <= 0 ? slope.root(trough, 0) : steps.ratio());
    }
}
