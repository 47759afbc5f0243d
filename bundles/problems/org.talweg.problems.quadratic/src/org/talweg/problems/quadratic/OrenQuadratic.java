package org.talweg.problems.quadratic;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code oren-quadratic}: f = ½ Σ q_i x_i², with q = (300, 280, …, 200). */
public final class OrenQuadratic extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public OrenQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return 320 - 20 * i;
    }
}
