package org.talweg.linesearch.values;

import java.util.function.DoubleUnaryOperator;

/** φ(α) along one line, with the lowest point seen on it. NaN ranks as +∞. */
public final class LineValues {
    private final DoubleUnaryOperator function;
    private final double origin;
    private double bestStep;
    private double bestValue;

    /** The origin is φ(0). */
    public LineValues(DoubleUnaryOperator function, double origin) {
        this.function = function;
        this.origin = origin;
        bestValue = origin;
    }

    double at(double alpha) {
        double value = function.applyAsDouble(alpha);
        if (value < bestValue) {
            bestValue = value;
            bestStep = alpha;
        }
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** φ(0). */
    double origin() {
        return origin;
    }

    double bestStep() {
        return bestStep;
    }

    /** Lengthens the best step tenfold for as long as φ falls, so that the referee can tell an unbounded f. */
    void stretch() {
        double reached;
        do {
            reached = bestStep;
            at(10 * reached);
        } while (bestStep != reached);
    }
}
