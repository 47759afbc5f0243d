package org.talweg.solvers.quasinewton;

import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;

/** The first trial step of a run, for the methods that scale themselves. */
public final class Opening {
    private static final double SHORTEST = 1e-3;
    private static final double LONGEST = 10;
    private static final double SHARE_OF_X = 0.01;

    private Opening() {}

    /**
     * The vertex of the parabola that falls to f = 0, as in Fletcher's Practical Methods of Optimization, section 2.6.
     * Many objectives are bounded by 0, but it is a guess, so the step stays near the plain one, whose length is
     * max(1, max|x_i|/100). Scaling f moves neither.
     */
    public static double step(Point start, double[] g, double[] direction) {
        double length = Vectors.norm(direction);
        double plain = Math.max(1, SHARE_OF_X * Vectors.maxNorm(start.x())) / length;
        double toZero = -2 * start.value() / Vectors.dot(g, direction);
        return toZero > 0 ? Math.max(SHORTEST * plain, Math.min(toZero, LONGEST * plain)) : plain;
    }
}
