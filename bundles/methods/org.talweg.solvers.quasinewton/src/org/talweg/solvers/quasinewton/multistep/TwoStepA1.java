package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.Parameters;

/** {@code two-step-a1}: the curve's parameter is the distance travelled, so δ = a/b. */
public final class TwoStepA1 extends TwoStepBfgs {
    /** Creates the rule from its declared parameters. */
    public TwoStepA1(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double psi(TwoSteps steps) {
        return TwoSteps.weight(steps.ratio());
    }
}
