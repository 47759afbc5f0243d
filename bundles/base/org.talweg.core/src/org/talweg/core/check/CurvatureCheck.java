package org.talweg.core.check;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Point;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;

/**
 * Looks for a way down from a stationary point. Conjugate gradients on the Hessian, from a seeded random vector, run
 * into a direction of negative curvature if there is a marked one (Royer and Wright, SIAM J. Optim. 28, 2018). Values
 * of f must then confirm it: along that direction f must fall by far more than the remaining gradient and the noise in
 * f explain, and must not rise first. A faint saddle in many variables can be missed.
 */
public final class CurvatureCheck {
    private static final int MOST_PRODUCTS = 60;

    /** The distances at which f is tried are relative to max(1, max|x_i|), and begin at this. */
    private static final double LONGEST_DISTANCE = 0.1;

    /** They go on down to this, since one variable may be far smaller than that unit. */
    private static final double SHORTEST_DISTANCE = 1e-40;

    /** The noise at this distance stands for the noise at the point itself. */
    private static final double NOISE_DISTANCE = 1e-4;

    /** A smooth rise grows at least so much when the distance doubles, which rounding errors do not. */
    private static final double GROWTH = 1.5;

    /** So many doublings in a row with that growth show a basin. */
    private static final int STEADY_RISES = 5;

    /** The fall must be this many times what the remaining gradient and the noise explain. */
    private static final double SAFETY = 100;

    /** The least distance between the two points of one of the referee's central differences. */
    private static final double DIFFERENCE_WIDTH = 1.2e-5;

    private static final int NOISE_SAMPLES = 9;
    private static final double NOISE_SPACING = 1e-5;
    private static final double WIDE_NOISE_SPACING = 0.05;

    private CurvatureCheck() {}

    /** A value of f close to x that is lower than a minimum at x would allow, if one is found. */
    public static OptionalDouble lowerValueNear(Problem problem, double[] x) {
        Problem noiseFree = problem.ability(Noisy.class).map(Noisy::truth).orElse(problem);
        double[] found = {Double.NaN};
        // Run as a solver, for the referee's finite differences and its guard against exceptions.
        Solver inspector = run -> found[0] = inspect(run);
        new Referee(StoppingRules.DEFAULT).run(inspector, noiseFree, x);
        return Double.isNaN(found[0]) ? OptionalDouble.empty() : OptionalDouble.of(found[0]);
    }

    /** The lower value, or NaN if there is none. */
    private static double inspect(Run run) {
        Point point = run.newPoint();
        double[] direction = leastCurvedDirection(point);
        Vectors.scale(Math.max(1, Vectors.maxNorm(point.x())) / Vectors.norm(direction), direction, direction);
        // Differences give a gradient of 0 wherever the true one is below their rounding error.
        double gradientError = run.hasGradient() ? 0 : Math.ulp(point.value()) / DIFFERENCE_WIDTH;
        double slope = (Vectors.norm(point.gradient()) + gradientError) * Vectors.norm(direction);
        Point near = run.newPoint();
        for (int sign : new int[] {1, -1}) {
            DoubleUnaryOperator along = distance -> {
                near.moveTo(point, sign * distance, direction);
                return near.value();
            };
            double lower = lowerValueAlong(along, point.value(), slope);
            if (!Double.isNaN(lower)) {
                return lower;
            }
        }
        return Double.NaN;
    }

    /**
     * The same on one half-line.
     *
     * @param f the function of the distance from the point
     * @param value f(0)
     * @param slope a bound on |f′(0)|
     */
    private static double lowerValueAlong(DoubleUnaryOperator f, double value, double slope) {
        double further = Double.NaN;
        for (double distance = LONGEST_DISTANCE; distance >= SHORTEST_DISTANCE; distance /= 10) {
            double near = f.applyAsDouble(distance);
            double explained = SAFETY * (distance * slope + Math.ulp(value));
            // A change that is lost here is lost at every shorter distance too.
            if (distance < NOISE_DISTANCE && Math.abs(near - value) <= explained) {
                break;
            }
            double unexplainedFall = value - near - explained;
            boolean lower = unexplainedFall > 0 && unexplainedFall > SAFETY * noise(f, distance);
            // Two distances in a row, since one alone may have landed in another basin.
            if (lower && !Double.isNaN(further) && !risesBefore(f, distance, value, slope)) {
                return further;
            }
            further = lower ? near : Double.NaN;
        }
        return Double.NaN;
    }

    /** Whether f rises on the way to that distance, as it does from the bottom of a narrow basin. */
    private static boolean risesBefore(DoubleUnaryOperator f, double end, double value, double slope) {
        double rounding = SAFETY * Math.ulp(value);
        double noise = SAFETY * noise(f, NOISE_DISTANCE);
        double furtherRise = Double.NaN;
        int steadyRises = 0;
        for (double distance = end / 2; distance >= SHORTEST_DISTANCE; distance /= 2) {
            double rise = f.applyAsDouble(distance) - value - 2 * distance * slope;
            // In a basin far narrower than the unit, f out at NOISE_DISTANCE is huge, and its rounding hides the rise.
            steadyRises = rise > rounding && furtherRise > GROWTH * rise ? steadyRises + 1 : 0;
            if (rise > rounding + noise || steadyRises == STEADY_RISES) {
                return true;
            }
            furtherRise = rise;
        }
        return false;
    }

    /**
     * The noise in f at that distance, rounding included: the largest third difference of closely spaced values, in
     * which the smooth part of f cancels (after Moré and Wild, SIAM J. Sci. Comput. 33, 2011).
     */
    private static double noise(DoubleUnaryOperator f, double distance) {
        // At a short distance, closely spaced points would round to one point, and so show no noise.
        double spacing = distance < NOISE_DISTANCE / 2 ? WIDE_NOISE_SPACING : NOISE_SPACING;
        double[] values = new double[NOISE_SAMPLES];
        Arrays.setAll(values, k -> f.applyAsDouble(distance * (1 + k * spacing)));
        double largest = 0;
        for (int k = 3; k < values.length; k++) {
            largest = Math.max(largest, Math.abs(values[k] - values[k - 3] - 3 * (values[k - 1] - values[k - 2])));
        }
        return largest;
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
