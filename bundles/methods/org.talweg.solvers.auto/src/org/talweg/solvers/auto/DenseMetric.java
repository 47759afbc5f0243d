package org.talweg.solvers.auto;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.DenseSymmetric;
import org.talweg.core.math.Vectors;

/**
 * H = γU + L: the BFGS updates of γI by every pair so far. They are affine in γ, so γ can follow the newest pair, as in
 * L-BFGS, with no pair forgotten. U is what remains of the identity, and L is what has been learnt.
 */
final class DenseMetric implements Metric {
    /** Bounds φ, which for SR1 grows without limit as s·y nears y·Hy. */
    private static final double LARGEST_PHI = 100;

    private final DenseSymmetric unexplored;
    private final DenseSymmetric learnt;
    private final double[] uy;
    private final double[] ly;
    private double gamma;
    private boolean updated;

    DenseMetric(int n) {
        unexplored = new DenseSymmetric(n);
        learnt = new DenseSymmetric(n);
        uy = new double[n];
        ly = new double[n];
        reset();
    }

    @Override
    public void reset() {
        unexplored.reset(1);
        learnt.reset(0);
        gamma = 1;
        updated = false;
    }

    @Override
    public boolean update(double[] s, double[] y, double sy) {
        unexplored.multiply(y, uy);
        learnt.multiply(y, ly);
        // The geometric mean of s·y / y·y and s·s / s·y.
        double newGamma = Vectors.norm(s) / Vectors.norm(y);
        double yuy = dot(y, uy);
        double yly = dot(y, ly);
        double unexploredSS = yuy / sy / sy;
        double learntSS = (1 + yly / sy) / sy;
        if (!Double.isFinite(newGamma + unexploredSS + learntSS)) {
            return false;
        }
        gamma = newGamma;
        unexplored.add(unexploredSS, -1 / sy, 0, s, uy);
        learnt.add(learntSS, -1 / sy, 0, s, ly);
        double yhy = gamma * yuy + yly;
        if (updated && yhy > 0 && yhy < sy) {
            // BFGS is slow to enlarge an H that is too small. Just then SR1, which is φ = s·y / (s·y − y·Hy) > 1 in
            // Broyden's class, keeps H positive definite: add (φ − 1) (y·Hy) wwᵀ with w = s/s·y − Hy/y·Hy.
            double[] w = uy;
            Vectors.combine(-gamma / yhy, uy, -1 / yhy, ly, w);
            Vectors.addScaled(1 / sy, s, w);
            learnt.add((Math.min(LARGEST_PHI, sy / (sy - yhy)) - 1) * yhy, 0, 0, w, w);
        }
        updated = true;
        return true;
    }

    @Override
    public void descend(double[] g, double[] direction) {
        unexplored.multiply(g, uy);
        learnt.multiply(g, ly);
        Vectors.combine(-gamma, uy, -1, ly, direction);
    }
}
