package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Start;

/** {@code quadratic-qf1}: f = ½ Σ i x_i² − x_n. */
public final class QuadraticQf1 extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public QuadraticQf1(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> -0.5 / n);
    }

    @Override
    protected double curvature(int i) {
        return i;
    }

    @Override
    protected double rightHandSide(int i) {
        return i == n ? 1 : 0;
    }
}
