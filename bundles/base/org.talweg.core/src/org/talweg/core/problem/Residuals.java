package org.talweg.core.problem;

/** The ability of a {@link Problem} that is a sum of squares, f = r·r with no factor ½, to give r. */
public interface Residuals extends Evaluation {
    /** The number of residuals, m. */
    int residualCount();

    /** Writes all of r(x). */
    void residuals(double[] x, double[] residuals);
}
