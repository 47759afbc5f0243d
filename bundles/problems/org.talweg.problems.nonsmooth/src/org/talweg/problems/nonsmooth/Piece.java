package org.talweg.problems.nonsmooth;

import org.talweg.core.math.Vectors;

/**
 * The convex quadratic q(z) = Σ (a_j z_j² + b_j z_j) + c.
 *
 * @param squares the a_j, none of them negative
 * @param linear the b_j
 * @param constant c
 */
record Piece(double[] squares, double[] linear, double constant) {
    /** This plus a multiple of another. */
    Piece plus(double factor, Piece other) {
        Piece sum = new Piece(squares.clone(), linear.clone(), constant + factor * other.constant);
        Vectors.addScaled(factor, other.squares, sum.squares);
        Vectors.addScaled(factor, other.linear, sum.linear);
        return sum;
    }

    double value(double[] z) {
        double value = constant;
        for (int j = 0; j < z.length; j++) {
            value += (squares[j] * z[j] + linear[j]) * z[j];
        }
        return value;
    }

    /** ∂q/∂z_j. */
    double slope(double[] z, int j) {
        return 2 * squares[j] * z[j] + linear[j];
    }
}
