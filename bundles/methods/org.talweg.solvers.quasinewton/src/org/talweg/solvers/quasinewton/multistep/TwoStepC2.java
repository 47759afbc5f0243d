package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.Parameters;

/** {@code two-step-c2}: δ minimises the curvature (1 + δ)² (σ − 2μδ + δ²)/δ². */
public final class TwoStepC2 extends TwoStepBfgs {
    /** Creates the rule from its declared parameters. */
    public TwoStepC2(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double psi(TwoSteps steps) {
        MonicCubic slope = new MonicCubic(-steps.mu(), steps.mu(), -steps.sigma());
        // With c = a/b ≥ μ the cubic is 1 − c² at 1 and c (c − 1)(c − μ) at c, so its positive root lies between.
        return TwoSteps.weight(slope.root(Math.min(1, steps.ratio()), Math.max(1, steps.ratio())));
    }
}
