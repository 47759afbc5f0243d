package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code diagonal-4}: f = Σ over pairs (a, b) of (a² + 100 b²)/2. */
public final class Diagonal4 extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal4(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return i % 2 == 1 ? 1 : 100;
    }
}
