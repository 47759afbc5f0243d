package org.talweg.problems.quadratic;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code nocedal-yuan-quadratic}: f = ½ x·x, from very far away. */
public final class NocedalYuanQuadratic extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public NocedalYuanQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(1e15, 1e20), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return 1;
    }
}
