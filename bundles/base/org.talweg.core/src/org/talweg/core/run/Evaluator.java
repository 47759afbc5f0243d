package org.talweg.core.run;

import java.util.Arrays;
import java.util.Optional;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Inexact;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** The only caller of the problem. It checks each call against the budgets, counts it, and keeps the best point. */
final class Evaluator {
    /** f counts as unbounded this far below max(1, |f(x₀)|); a line search gets there in some 60 trials. */
    private static final double UNBOUNDED_FACTOR = 1e40;

    private final Problem problem;
    private final RunState state;
    private final double[] start;
    private final SavedPoint best;
    private final Differences differences = new Differences(this);
    private final Optional<Gradient> exactGradient;
    private final Optional<Inexact> inexact;
    private double floor = Double.NaN;

    Evaluator(Problem problem, RunState state, double[] start) {
        this.problem = problem;
        this.state = state;
        this.start = start;
        this.best = new SavedPoint(start);
        this.exactGradient = problem.ability(Gradient.class);
        this.inexact = problem.ability(Inexact.class);
    }

    int dimension() {
        return start.length;
    }

    Point newPoint() {
        return new Point(this, start);
    }

    Sample best() {
        return best.sample();
    }

    boolean isInexact() {
        return inexact.isPresent();
    }

    boolean hasExactGradient() {
        return exactGradient.isPresent();
    }

    Residuals sumOfSquares() {
        return problem.ability(Residuals.class)
                .orElseThrow(() -> state.end(
                        Reason.REFUSED, "this method needs residuals, and the problem is not a sum of squares"));
    }

    void value(Point point) {
        if (point.tolerance() > 0) {
            gradient(point);
        } else if (enter(point, Count.FUNCTION_EVALUATIONS)) {
            point.recordValue(problem.value(point.x()));
            state.leaveProblem();
            compareWithBest(point);
        }
    }

    void gradient(Point point) {
        double[] gradient = point.gradientStorage();
        if (point.tolerance() == 0 && exactGradient.isEmpty()) {
            point.recordGradient(differences.gradient(point, gradient));
        } else if (enter(point, Count.GRADIENT_EVALUATIONS)) {
            boolean givesValue = !point.hasValue();
            if (givesValue) {
                state.add(Count.FUNCTION_EVALUATIONS);
            }
            double value = point.tolerance() > 0
                    ? inexact.orElseThrow().valueAndGradient(point.x(), point.tolerance(), gradient)
                    : exactGradient.orElseThrow().valueAndGradient(point.x(), gradient);
            state.leaveProblem();
            if (givesValue) {
                point.recordValue(value);
            }
            point.recordGradient(point.tolerance());
        } else {
            Arrays.fill(gradient, Double.NaN);
            return;
        }
        compareWithBest(point);
    }

    void residuals(Point point) {
        Residuals source = sumOfSquares();
        double[] residuals = point.residualStorage(source.residualCount());
        if (!enter(point, Count.FUNCTION_EVALUATIONS)) {
            Arrays.fill(residuals, Double.NaN);
            return;
        }
        source.residuals(point.x(), residuals);
        state.leaveProblem();
        point.recordResiduals();
        if (!point.hasValue()) {
            point.recordValue(Vectors.dot(residuals, residuals));
            compareWithBest(point);
        }
    }

    void jacobian(Point point, double[] jacobian) {
        double[] residuals = point.residuals();
        Optional<Jacobian> exact = problem.ability(Jacobian.class);
        double gradientError = 0;
        if (exact.isPresent()) {
            call(point, Count.JACOBIAN_EVALUATIONS, jacobian, () -> exact.get().jacobian(point.x(), jacobian));
        } else {
            gradientError = differences.jacobian(point, jacobian);
        }
        // The problem's own gradient is better than one from a differenced Jacobian.
        if (!point.hasGradient() && (exact.isPresent() || exactGradient.isEmpty())) {
            if (exact.isPresent()) {
                state.add(Count.GRADIENT_EVALUATIONS);
            }
            // g = 2 Jᵀr
            double[] gradient = point.gradientStorage();
            Vectors.multiplyTransposed(jacobian, residuals, gradient);
            Vectors.scale(2, gradient, gradient);
            point.recordGradient(gradientError);
            compareWithBest(point);
        }
    }

    void hessian(Point point, double[] hessian) {
        problem.ability(Hessian.class)
                .ifPresentOrElse(
                        exact -> call(
                                point, Count.HESSIAN_EVALUATIONS, hessian, () -> exact.hessian(point.x(), hessian)),
                        () -> differences.hessian(point, hessian));
    }

    void hessianTimes(Point point, double[] v, double[] product) {
        problem.ability(HessianProduct.class)
                .ifPresentOrElse(
                        exact -> call(
                                point,
                                Count.HESSIAN_PRODUCTS,
                                product,
                                () -> exact.hessianTimes(point.x(), v, product)),
                        () -> differences.hessianTimes(point, v, product));
    }

    private void call(Point point, Count count, double[] result, Runnable call) {
        if (enter(point, count)) {
            call.run();
            state.leaveProblem();
        } else {
            Arrays.fill(result, Double.NaN);
        }
    }

    /** Counts a call at the point. Returns false if it must not be made, because the point is not finite. */
    private boolean enter(Point point, Count count) {
        if (!point.isVisited() && !point.isFinite()) {
            state.checkpoint();
            return false;
        }
        state.enterProblem(!point.isVisited());
        state.add(count);
        point.markVisited();
        return true;
    }

    private void compareWithBest(Point point) {
        double value = point.knownValue();
        if (Double.isNaN(floor)) {
            if (!Double.isFinite(value)) {
                if (point.isStart()) {
                    best.mark(point);
                }
                return;
            }
            floor = -UNBOUNDED_FACTOR * Math.max(1, Math.abs(value));
            best.mark(point);
        }
        // Near a minimum f is flat to rounding, and the gradient tells the points apart.
        boolean winsTie =
                value == best.value() && point.hasGradient() && !(best.gradientNorm() <= point.knownGradientNorm());
        if (Double.isFinite(value) && (value < best.value() || winsTie || best.isAt(point))) {
            best.mark(point);
        }
        if (value < floor || value == Double.NEGATIVE_INFINITY) {
            throw state.end(Reason.UNBOUNDED, "f seems unbounded below, having fallen to " + Numbers.brief(value));
        }
    }
}
