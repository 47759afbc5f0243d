package org.talweg.solvers.quasinewton.variablemetric;

import org.talweg.core.Parameters;

/**
 * {@code bfgs-self-scaling}: B is multiplied by s·y / s·Bs before every update. Nocedal and Yuan, Math. Programming 61
 * (1993) 19–37.
 */
public final class SelfScalingBfgs extends LdlBfgs {
    /** Creates the rule from its declared parameters. */
    public SelfScalingBfgs(Parameters parameters) {
        super(FactoredHessian.Scaling.SELF, parameters);
    }
}
