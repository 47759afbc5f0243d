package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.mgh.Gulf;
import org.talweg.problems.shapes.DenseSquares;

/** {@code gulf-weibull}: {@code gulf} with 99 residuals, and with x₂ and x₃ exchanged. */
public final class GulfWeibull extends DenseSquares {
    private static final int RESIDUALS = 99;

    private final Gulf gulf = new Gulf(Parameters.NONE.with("m", RESIDUALS));

    /** Creates the problem. */
    public GulfWeibull() {
        super(RESIDUALS, 0, 5, 0.15, 2.5);
    }

    @Override
    protected double residual(int i, double[] x, double[] row) {
        double r = gulf.residual(i, new double[] {x[0], x[2], x[1]}, row);
        double second = row[1];
        row[1] = row[2];
        row[2] = second;
        return r;
    }
}
