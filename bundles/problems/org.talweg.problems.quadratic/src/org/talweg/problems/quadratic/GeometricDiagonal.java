package org.talweg.problems.quadratic;

import static java.lang.StrictMath.pow;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code geometric-diagonal}: f = ½ x·Ax − Σ x_i, with A = diag(10^(6 (i − 1)/(n − 1))). */
public final class GeometricDiagonal extends DiagonalQuadratic {
    private double[] eigenvalues = {};

    /** Creates the problem from its size and declared parameters. */
    public GeometricDiagonal(Parameters parameters) {
        super(parameters, Start.repeating(0), n -> Sum.over(1, n, i -> -0.5 / eigenvalue(i, n)));
    }

    @Override
    protected double curvature(int i) {
        if (eigenvalues.length != n) {
            eigenvalues = new double[n];
            Arrays.setAll(eigenvalues, index -> eigenvalue(index + 1, n));
        }
        return eigenvalues[i - 1];
    }

    @Override
    protected double rightHandSide(int i) {
        return 1;
    }

    private static double eigenvalue(int i, int n) {
        return pow(10, 6.0 * (i - 1) / (n - 1));
    }
}
