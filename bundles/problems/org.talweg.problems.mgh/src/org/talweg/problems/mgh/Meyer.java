package org.talweg.problems.mgh;

import static java.lang.StrictMath.exp;

import org.talweg.problems.shapes.DenseSquares;

/** Problem 10, {@code meyer}. */
public final class Meyer extends DenseSquares {
    private static final double[] Y = {
        34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872
    };

    /** Creates the problem. */
    public Meyer() {
        super(Y.length, 87.9458552, 0.02, 4000, 250);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double divisor = 45 + 5 * i + x[2];
        double growth = exp(x[1] / divisor);
        row[0] = growth;
        row[1] = x[0] * growth / divisor;
        row[2] = -row[1] * x[1] / divisor;
        return x[0] * growth - Y[i - 1];
    }
}
