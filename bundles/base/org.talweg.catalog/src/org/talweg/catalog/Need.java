package org.talweg.catalog;

import java.util.Locale;

/** What a solver uses of a problem. Missing derivatives come from differences; residuals have no substitute. */
public enum Need {
    /** Values of f. */
    VALUES,
    /** Gradients. */
    GRADIENT,
    /** Hessians, or products with them. */
    HESSIAN,
    /** The residuals of a sum of squares. */
    RESIDUALS,
    /** The Jacobian of the residuals. */
    JACOBIAN;

    /** The name in declarations and output. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
