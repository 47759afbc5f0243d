package org.talweg.solvers.newton;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.run.Point;

/** {@code newton-davidon}: Newton's direction, with Davidon's trial step and at most one cubic interpolation. */
public final class NewtonDavidon extends NewtonRaphson {
    private final double estimate;

    /** Creates the solver from its declared parameters. */
    public NewtonDavidon(Parameters parameters) {
        super(parameters);
        estimate = parameters.real("estimate");
    }

    @Override
    void step(Point current, double[] d, Point next) {
        double f = current.value();
        double u = dot(current.gradient(), d);
        double alpha = f > estimate && u != 0 ? Math.min(2, -2 * (f - estimate) / u) : 1;
        next.moveTo(current, alpha, d);
        double v = dot(next.gradient(), d);
        if (next.value() < f && v < 0) {
            return;
        }
        double z = 3 * (f - next.value()) / alpha + u + v;
        double w = Math.sqrt(Math.abs(z * z - u * v));
        next.moveTo(current, alpha * (1 - (v + w - z) / (v - u + 2 * w)), d);
    }
}
