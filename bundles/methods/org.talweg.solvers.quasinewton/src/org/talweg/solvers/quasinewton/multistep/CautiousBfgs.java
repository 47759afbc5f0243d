package org.talweg.solvers.quasinewton.multistep;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.InverseHessian;

/** BFGS with a modified pair (ŝ, ŷ), which is used only if ŝ·ŷ ≥ delta ‖ŝ‖². */
public abstract class CautiousBfgs extends DenseQuasiNewton {
    private final double delta;

    /** Reads {@code delta}. */
    protected CautiousBfgs(Parameters parameters) {
        delta = parameters.real("delta");
    }

    /** Updates H with the pair if it passes the test, and returns whether it did. */
    protected final boolean updateIfCurved(InverseHessian h, double[] s, double[] y, double[] scratch) {
        if (!(Vectors.dot(s, y) >= delta * Vectors.dot(s, s))) {
            return false;
        }
        h.multiply(y, scratch);
        return h.updateBroyden(1, s, y, scratch);
    }
}
