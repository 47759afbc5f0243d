package org.talweg.problems.quadratic;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;

/** {@code zangwill-quadratic}: f = (x − y + z)² + (−x + y + z)² + (x + y − z)². */
public final class ZangwillQuadratic extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public ZangwillQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(0.5, 1, 0.5), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double r = x[0] - x[1] + x[2];
        double s = -x[0] + x[1] + x[2];
        double t = x[0] + x[1] - x[2];
        gradient[0] = 2 * (r - s + t);
        gradient[1] = 2 * (-r + s + t);
        gradient[2] = 2 * (r + s - t);
        return r * r + s * s + t * t;
    }
}
