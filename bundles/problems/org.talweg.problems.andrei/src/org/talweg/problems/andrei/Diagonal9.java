package org.talweg.problems.andrei;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code diagonal-9}: f = Σ_{i&lt;n} (exp x_i − i x_i) + 10000 x_n². */
public final class Diagonal9 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public Diagonal9(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> Sum.over(1, n - 1, ExponentialSum::least));
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        if (i < n) {
            return ExponentialSum.tilted(i, x, slope);
        }
        slope[0] = 20_000 * x;
        return 10_000 * x * x;
    }
}
