package org.talweg.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talweg.core.math.Vectors;

/**
 * Derivatives by finite differences, through ordinary counted points. First derivatives are central: the error of
 * forward ones, about 1e-8 |f″|, is too large for the usual gradient tolerances. Step sizes follow Nocedal and Wright,
 * <i>Numerical Optimization</i>, 2nd ed., section 8.1.
 */
final class Differences {
    private static final double CUBE_ROOT_EPSILON = StrictMath.cbrt(Math.ulp(1.0));
    private static final double ROOT_EPSILON = Math.sqrt(Math.ulp(1.0));
    /** A variable smaller than this is stepped as if it had this size. */
    private static final double TYPICAL_SIZE = 1;

    private final Evaluator evaluator;
    /** Work points: ahead, behind, and one for second derivatives, whose gradients may need the first two. */
    private final List<Point> scratch = new ArrayList<>();

    Differences(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Returns the rounding error of a component: a smaller difference quotient says nothing. */
    double gradient(Point point, double[] gradient) {
        double value = point.value();
        if (!Double.isFinite(value)) {
            Arrays.fill(gradient, Double.NaN);
            return 0;
        }
        return alongEachAxis(point, (j, ahead, behind) -> {
            double at = point.x()[j];
            gradient[j] = slope(ahead.value(), value, behind.value(), ahead.x()[j] - at, at - behind.x()[j]);
        });
    }

    /** Returns the rounding error of a component of the gradient 2Jᵀr. */
    double jacobian(Point point, double[] jacobian) {
        double[] residuals = point.residuals();
        int n = evaluator.dimension();
        return alongEachAxis(point, (j, ahead, behind) -> {
            double at = point.x()[j];
            double[] front = ahead.residuals();
            double[] back = behind.residuals();
            for (int i = 0; i < residuals.length; i++) {
                jacobian[i * n + j] = slope(front[i], residuals[i], back[i], ahead.x()[j] - at, at - behind.x()[j]);
            }
        });
    }

    void hessian(Point point, double[] hessian) {
        int n = evaluator.dimension();
        double[] gradient = point.gradient();
        Point near = scratchAt(2, point);
        for (int j = 0; j < n; j++) {
            double at = point.x()[j];
            double step = secondOrderStep() * Math.max(TYPICAL_SIZE, Math.abs(at));
            near.setCoordinate(j, at + step);
            if (!Double.isFinite(near.gradientNorm())) {
                near.setCoordinate(j, at - step);
            }
            double[] nearGradient = near.gradient();
            for (int i = 0; i < n; i++) {
                hessian[j * n + i] = (nearGradient[i] - gradient[i]) / (near.x()[j] - at);
            }
            near.setCoordinate(j, at);
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                hessian[i * n + j] = (hessian[i * n + j] + hessian[j * n + i]) / 2;
                hessian[j * n + i] = hessian[i * n + j];
            }
        }
    }

    void hessianTimes(Point point, double[] v, double[] product) {
        double length = Vectors.maxNorm(v);
        if (length == 0) {
            Arrays.fill(product, 0);
            return;
        }
        double step = secondOrderStep() * Math.max(TYPICAL_SIZE, Vectors.maxNorm(point.x())) / length;
        Point near = scratchAt(2, point);
        near.moveTo(point, step, v);
        Vectors.subtract(near.gradient(), point.gradient(), product);
        Vectors.scale(1 / step, product, product);
    }

    private interface Stencil {
        void use(int axis, Point ahead, Point behind);
    }

    private double alongEachAxis(Point point, Stencil stencil) {
        Point ahead = scratchAt(0, point);
        Point behind = scratchAt(1, point);
        double shortestStep = Double.POSITIVE_INFINITY;
        for (int j = 0; j < evaluator.dimension(); j++) {
            double at = point.x()[j];
            double step = CUBE_ROOT_EPSILON * Math.max(TYPICAL_SIZE, Math.abs(at));
            ahead.setCoordinate(j, at + step);
            behind.setCoordinate(j, at - step);
            stencil.use(j, ahead, behind);
            ahead.setCoordinate(j, at);
            behind.setCoordinate(j, at);
            shortestStep = Math.min(shortestStep, step);
        }
        return Math.ulp(point.value()) / (2 * shortestStep);
    }

    /** Central, or one-sided at the edge of the domain. */
    private static double slope(double ahead, double middle, double behind, double forward, double backward) {
        if (!Double.isFinite(ahead)) {
            return (middle - behind) / backward;
        }
        return Double.isFinite(behind) ? (ahead - behind) / (forward + backward) : (ahead - middle) / forward;
    }

    /** The square root of the gradient's relative error: ε for an exact one, ε^(2/3) for central differences. */
    private double secondOrderStep() {
        return evaluator.hasExactGradient() ? ROOT_EPSILON : CUBE_ROOT_EPSILON;
    }

    private Point scratchAt(int index, Point place) {
        while (scratch.size() <= index) {
            scratch.add(evaluator.newPoint());
        }
        scratch.get(index).moveTo(place.x());
        return scratch.get(index);
    }
}
