package org.talweg.core.check;

import static org.talweg.core.math.Vectors.dot;

import java.util.OptionalDouble;
import java.util.Random;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Point;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/**
 * Looks for a way down from a stationary point. Conjugate gradients on the Hessian, from a seeded random vector, run
 * into a direction of negative curvature if there is a marked one (Royer and Wright, SIAM J. Optim. 28, 2018). Values
 * of f must then confirm it, so a minimum is not called a saddle; a faint saddle in many variables can be missed.
 */
public final class CurvatureCheck {
    private static final int MOST_PRODUCTS = 60;
    private static final double[] REACHES = {1e-1, 1e-2, 1e-3, 1e-4};
    /** The fall must be this many times what the remaining gradient and rounding explain. */
    private static final double SAFETY = 100;

    private CurvatureCheck() {}

    /** A value of f close to x that is lower than a minimum at x would allow, if one is found. */
    public static OptionalDouble lowerValueNear(Problem problem, double[] x) {
        double[] found = {Double.NaN};
        // Run as a solver, for the referee's finite differences and its guard against exceptions.
        Solver inspector = run -> found[0] = inspect(run);
        new Referee(StoppingRules.DEFAULT).run(inspector, problem, x);
        return Double.isNaN(found[0]) ? OptionalDouble.empty() : OptionalDouble.of(found[0]);
    }

    private static double inspect(Run run) {
        Point point = run.newPoint();
        double[] direction = leastCurvedDirection(point);
        Vectors.scale(Math.max(1, Vectors.maxNorm(point.x())) / Vectors.norm(direction), direction, direction);
        double slope = Vectors.norm(point.gradient()) * Vectors.norm(direction);
        Point near = run.newPoint();
        for (int sign = 1; sign >= -1; sign -= 2) {
            double further = Double.NaN;
            for (double reach : REACHES) {
                near.moveTo(point, sign * reach, direction);
                boolean lower = near.value() < point.value() - SAFETY * (reach * slope + Math.ulp(point.value()));
                // Two reaches in a row, since one alone may have landed in another basin.
                if (lower && !Double.isNaN(further)) {
                    return further;
                }
                further = lower ? near.value() : Double.NaN;
            }
        }
        return Double.NaN;
    }

    private static double[] leastCurvedDirection(Point point) {
        int n = point.x().length;
        double[] residual = new Random(1).doubles(n, -1, 1).toArray();
        double[] direction = residual.clone();
        double[] product = new double[n];
        double[] leastCurved = direction.clone();
        double leastCurvature = Double.POSITIVE_INFINITY;
        double squares = dot(residual, residual);
        double negligible = 1e-20 * squares;
        for (int k = 0; k < Math.min(2L * n, MOST_PRODUCTS) && leastCurvature > 0 && squares > negligible; k++) {
            point.hessianTimes(direction, product);
            double bend = dot(direction, product);
            double curvature = bend / dot(direction, direction);
            if (curvature < leastCurvature) {
                leastCurvature = curvature;
                Vectors.copy(direction, leastCurved);
            }
            Vectors.addScaled(-squares / bend, product, residual);
            double previousSquares = squares;
            squares = dot(residual, residual);
            Vectors.combine(1, residual, squares / previousSquares, direction, direction);
        }
        return leastCurved;
    }
}
