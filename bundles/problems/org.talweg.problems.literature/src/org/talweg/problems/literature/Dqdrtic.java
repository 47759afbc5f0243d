package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code dqdrtic}: f = Σ_{i≤n−2} (x_i² + 100 x_{i+1}² + 100 x_{i+2}²). */
public final class Dqdrtic extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public Dqdrtic(Parameters parameters) {
        super(parameters, Start.repeating(3), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return (i <= n - 2 ? 2 : 0) + (i > 1 && i < n ? 200 : 0) + (i > 2 ? 200 : 0);
    }
}
