package org.talweg.solvers.quasinewton;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;

/** {@code broyden-class}: the update of {@link InverseHessian#updateBroyden} with a fixed φ. */
public class BroydenClass extends DenseQuasiNewton {
    private final double phi;

    /** Creates the rule from its declared parameters. */
    public BroydenClass(Parameters parameters) {
        this(parameters.real("phi"));
    }

    /** The member of the class with this φ. */
    protected BroydenClass(double phi) {
        this.phi = phi;
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] u) {
        h.multiply(step.gradientChange(), u);
        return h.updateBroyden(phi, step.displacement(), step.gradientChange(), u);
    }
}
