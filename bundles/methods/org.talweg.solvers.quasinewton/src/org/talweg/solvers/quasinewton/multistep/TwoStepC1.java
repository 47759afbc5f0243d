package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.InputException;
import org.talweg.core.Parameters;

/** {@code two-step-c1}: a rational curve q(τ)/(1 + θτ) with the iterates at τ = −(a + b), −a and 0. */
public final class TwoStepC1 extends TwoStepBfgs {
    private final int sign;

    /** Creates the rule from its declared parameters. */
    public TwoStepC1(Parameters parameters) {
        super(parameters);
        sign = parameters.integer("sign");
        if (Math.abs(sign) != 1) {
            throw new InputException("sign must be 1 or -1, not " + sign);
        }
    }

    @Override
    public double psi(TwoSteps steps) {
        double a = steps.a();
        double b = steps.b();
        if (7 * (2 * a + b) * (2 * a + b) * a * (a + b) >= 4) {
            return TwoSteps.weight(steps.ratio());
        }
        double theta = sign * (1 / a + 1 / (a + b)) / 2;
        return a * a * (1 - theta * (a + b)) / (b * (2 * a + b - theta * a * (a + b)));
    }
}
