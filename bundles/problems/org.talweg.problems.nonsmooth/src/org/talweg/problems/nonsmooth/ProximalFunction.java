package org.talweg.problems.nonsmooth;

/** A convex function F, smooth or not, with its proximal map. */
public interface ProximalFunction {
    /** F(z). */
    double value(double[] z);

    /**
     * Writes a p at which Q(z) = F(z) + ‖z − x‖²/(2 lambda) is within {@code gap} of its minimum, or as near as
     * rounding allows.
     *
     * @param gradient receives (x − p)/lambda. Do not subtract: where x is large or lambda small, the difference rounds
     *     to 0 and looks like a minimum.
     */
    void proximalPoint(double[] x, double lambda, double gap, double[] p, double[] gradient);
}
