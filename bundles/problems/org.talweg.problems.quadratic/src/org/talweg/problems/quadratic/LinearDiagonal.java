package org.talweg.problems.quadratic;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-quadratic}: f = Σ i x_i². */
public final class LinearDiagonal extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public LinearDiagonal(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return 2.0 * i;
    }
}
