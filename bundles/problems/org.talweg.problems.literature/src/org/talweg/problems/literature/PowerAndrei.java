package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.DiagonalQuadratic;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Start;

/** {@code power-andrei}: f = Σ (i x_i)². */
public final class PowerAndrei extends DiagonalQuadratic {

    /** Creates the problem from its size and declared parameters. */
    public PowerAndrei(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    protected double curvature(int i) {
        return 2 * square(i);
    }
}
