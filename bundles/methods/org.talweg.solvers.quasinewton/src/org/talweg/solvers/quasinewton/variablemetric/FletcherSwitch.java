package org.talweg.solvers.quasinewton.variablemetric;

import org.talweg.core.Parameters;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code fletcher-switch}: DFP if s·y &lt; y·Hy, and otherwise BFGS. */
public final class FletcherSwitch extends WeightedBroyden {
    private final double h0;

    /** Creates the rule from its declared parameters. */
    public FletcherSwitch(Parameters parameters) {
        h0 = parameters.real("h0");
    }

    @Override
    protected void initialise(InverseHessian h) {
        h.reset(h0);
    }

    @Override
    Weights weights(Curvatures c) {
        return c.sy() < c.yHy() ? Weights.dfp(1, 1) : Weights.bfgs(1, 1);
    }
}
