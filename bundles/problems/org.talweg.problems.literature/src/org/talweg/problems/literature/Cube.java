package org.talweg.problems.literature;

import org.talweg.core.Parameters;
import org.talweg.problems.andrei.WhiteHolst;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code cube}: f = 100 (x₂ − x₁³)² + (1 − x₁)². */
public final class Cube extends PairSum {

    /** Creates the problem from its size and declared parameters. */
    public Cube(Parameters parameters) {
        super(parameters, Start.repeating(-1.2, 1), Minimum.ZERO);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        return WhiteHolst.term(100, a, b, slopes);
    }
}
