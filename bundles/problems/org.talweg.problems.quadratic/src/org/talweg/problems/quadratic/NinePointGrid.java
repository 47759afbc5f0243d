package org.talweg.problems.quadratic;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.tan;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code gr-30-30}: f = ½ x·Ax − Σ x_i, where A is the nine-point Laplacian on a square grid. */
public final class NinePointGrid extends Quadratic {
    private static final int SIDE = 30;

    /** Creates the problem from its size and declared parameters. */
    public NinePointGrid(Parameters parameters) {
        super(parameters, Start.repeating(0), n -> minimum());
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        Sum f = new Sum();
        for (int i = 0; i < n; i++) {
            double ax = 8 * x[i] - neighbours(x, i / SIDE, i % SIDE);
            f.add((ax / 2 - one) * x[i]);
            gradient[i] = ax - one;
        }
        return f.value();
    }

    private static double neighbours(double[] x, int row, int column) {
        double sum = 0;
        for (int r = Math.max(row - 1, 0); r <= Math.min(row + 1, SIDE - 1); r++) {
            for (int c = Math.max(column - 1, 0); c <= Math.min(column + 1, SIDE - 1); c++) {
                sum += r == row && c == column ? 0 : x[r * SIDE + c];
            }
        }
        return sum;
    }

    /**
     * −½ b·A⁻¹b, summed over the eigenvectors of A = 9I − T⊗T, with T = tridiag(1, 1, 1). These are products of sines,
     * and b = (1, …, 1) has components only along those of odd frequency.
     */
    private static double minimum() {
        double h = PI / (SIDE + 1);
        Sum sum = new Sum();
        for (int j = 1; j <= SIDE; j += 2) {
            for (int k = 1; k <= SIDE; k += 2) {
                double component = 2 / ((SIDE + 1) * tan(j * h / 2) * tan(k * h / 2));
                sum.add(square(component) / (9 - (1 + 2 * cos(j * h)) * (1 + 2 * cos(k * h))));
            }
        }
        return -sum.value() / 2;
    }
}
