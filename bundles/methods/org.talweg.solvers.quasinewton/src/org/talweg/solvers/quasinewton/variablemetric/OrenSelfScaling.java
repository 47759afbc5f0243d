package org.talweg.solvers.quasinewton.variablemetric;

import org.talweg.core.Parameters;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code ssvm}, {@code ssvm-unit-step}: a = φ s·Bs/s·y + (1 − φ) s·y/y·Hy. Oren, Math. Comp. 27 (1973) 873–885. */
public final class OrenSelfScaling extends WeightedBroyden {
    private final double phi;
    private final double theta;
    private final double h0;

    /** Creates the rule from its declared parameters. */
    public OrenSelfScaling(Parameters parameters) {
        phi = parameters.real("phi");
        theta = parameters.real("theta");
        h0 = parameters.real("h0");
    }

    @Override
    protected void initialise(InverseHessian h) {
        h.reset(h0);
    }

    @Override
    Weights weights(Curvatures c) {
        return new Weights(phi * c.sBs() / c.sy() + (1 - phi) / c.sigma(), theta, 1);
    }
}
