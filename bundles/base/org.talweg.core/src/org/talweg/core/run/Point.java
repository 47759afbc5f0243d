package org.talweg.core.run;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.math.Vectors;

/**
 * A movable place in the problem's space, and a solver's only way to evaluate it. Each quantity is computed, and
 * counted, when it is first asked for, and then kept until the point moves. The arrays returned belong to the point:
 * read them only, and not after a move.
 *
 * <p>Ask for the gradient before the value when you need both: one call of the problem then gives the two. At
 * coordinates that are not finite everything is NaN, and the problem is not called.
 */
public final class Point {
    /** A shorter gradient is read twice for less than it costs to return two results. */
    private static final int SHORTEST_FUSED = 256;

    private static final double[] NO_DIRECTION = {};

    private final Evaluator evaluator;
    private final List<SavedPoint> savedPoints = new ArrayList<>(2);
    private double[] x;
    private double[] gradient = {};
    private double[] residuals = {};
    private double tolerance;
    private boolean moved;
    private boolean knownFinite;
    private boolean visited;
    private boolean hasValue;
    private boolean hasGradient;
    private boolean hasResiduals;
    private double value = Double.NaN;
    private double gradientNorm = Double.NaN;
    private double gradientError;
    private double[] along = NO_DIRECTION;
    private double slope;

    Point(Evaluator evaluator, double[] start) {
        this.evaluator = evaluator;
        this.x = start.clone();
    }

    /** The coordinates. */
    public double[] x() {
        return x;
    }

    /** Moves to the given coordinates, which are copied. */
    public void moveTo(double[] coordinates) {
        beforeMove(false);
        Vectors.copy(coordinates, x);
    }

    /** Moves to {@code origin + alpha direction}. */
    public void moveTo(Point origin, double alpha, double[] direction) {
        beforeMove(origin != this);
        // The product comes free with the pass, and it is finite only if every coordinate is.
        knownFinite = Double.isFinite(Vectors.combineDot(1, origin.x, alpha, direction, x, direction));
    }

    /** Changes one coordinate. */
    public void setCoordinate(int index, double coordinate) {
        beforeMove(false);
        x[index] = coordinate;
    }

    /**
     * Lets an {@link org.talweg.core.problem.Inexact} problem err by this much from now on, which counts as a new
     * point. The default, 0, asks for full accuracy. Other problems ignore it.
     */
    public void setTolerance(double newTolerance) {
        if (newTolerance != tolerance && evaluator.isInexact()) {
            tolerance = newTolerance;
            forget();
        }
    }

    /** f here. */
    public double value() {
        if (!hasValue) {
            evaluator.value(this);
        }
        return value;
    }

    /** ∇f here; by central differences, at 2n evaluations, if the problem has no gradient. */
    public double[] gradient() {
        if (!hasGradient) {
            evaluator.gradient(this);
        }
        return gradient;
    }

    /** ∇f·direction here. If the gradient is new, this shares the referee's pass over it. */
    public double slopeAlong(double[] direction) {
        if (hasGradient || direction.length < SHORTEST_FUSED) {
            return Vectors.dot(gradient(), direction);
        }
        along = direction;
        slope = Double.NaN;
        try {
            evaluator.gradient(this);
        } finally {
            along = NO_DIRECTION;
        }
        return slope;
    }

    /** The largest |g_i| here. */
    public double gradientNorm() {
        gradient();
        return gradientNorm;
    }

    /** The residuals here, with f = r·r. The run is refused if the problem has none. */
    public double[] residuals() {
        if (!hasResiduals) {
            evaluator.residuals(this);
        }
        return residuals;
    }

    /** Writes the m×n Jacobian row by row, and so makes the gradient known too. Counted at every call. */
    public void jacobian(double[] jacobian) {
        evaluator.jacobian(this, jacobian);
    }

    /** Writes the n×n Hessian; from n more gradients if the problem has none. Counted at every call. */
    public void hessian(double[] hessian) {
        evaluator.hessian(this, hessian);
    }

    /** Writes ∇²f v; from one more gradient if the problem has no such product. Counted at every call. */
    public void hessianTimes(double[] v, double[] product) {
        evaluator.hessianTimes(this, v, product);
    }

    double tolerance() {
        return tolerance;
    }

    boolean isStart() {
        return !moved;
    }

    boolean isFinite() {
        return knownFinite || Vectors.isFinite(x);
    }

    boolean isVisited() {
        return visited;
    }

    void markVisited() {
        visited = true;
    }

    boolean hasValue() {
        return hasValue;
    }

    boolean hasGradient() {
        return hasGradient;
    }

    double knownValue() {
        return value;
    }

    double knownGradientNorm() {
        return gradientNorm;
    }

    /** A bound on the error of each component, from differences or from the tolerance. */
    double gradientError() {
        return gradientError;
    }

    double[] gradientStorage() {
        if (gradient.length != x.length) {
            gradient = new double[x.length];
        }
        return gradient;
    }

    double[] residualStorage(int count) {
        if (residuals.length != count) {
            residuals = new double[count];
        }
        return residuals;
    }

    void recordValue(double newValue) {
        value = newValue;
        hasValue = true;
    }

    void recordGradient(double error) {
        if (along.length > 0) {
            double[] both = Vectors.dotAndMaxNorm(gradient, along);
            slope = both[0];
            gradientNorm = both[1];
        } else {
            gradientNorm = Vectors.maxNorm(gradient);
        }
        gradientError = error;
        hasGradient = true;
    }

    void recordResiduals() {
        hasResiduals = true;
    }

    void addSavedPoint(SavedPoint savedPoint) {
        if (!savedPoints.contains(savedPoint)) {
            savedPoints.add(savedPoint);
        }
    }

    /**
     * Lets each {@link SavedPoint} here keep the old coordinates. If the move overwrites them without reading them, one
     * of those takes the array itself, which saves a copy.
     */
    private void beforeMove(boolean overwrites) {
        double[] old = x;
        for (int i = 0; i < savedPoints.size(); i++) {
            SavedPoint savedPoint = savedPoints.get(i);
            if (savedPoint.isAt(this)) {
                double[] spareArray = savedPoint.spareArray();
                if (overwrites && x == old) {
                    savedPoint.keep(old);
                    x = spareArray;
                } else {
                    Vectors.copy(old, spareArray);
                    savedPoint.keep(spareArray);
                }
            }
        }
        knownFinite = false;
        moved = true;
        forget();
    }

    private void forget() {
        visited = false;
        hasValue = false;
        hasGradient = false;
        hasResiduals = false;
        value = Double.NaN;
        gradientNorm = Double.NaN;
    }
}
