package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SmoothProblem;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code oren-power}: f = (Σ i x_i²)². */
public final class OrenPower extends SmoothProblem {

    /** Creates the problem from its size and declared parameters. */
    public OrenPower(Parameters parameters) {
        super(parameters, Start.repeating(1), Minimum.ZERO);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double q = Sum.over(1, n, i -> i * square(x[i - 1]));
        Arrays.setAll(gradient, i -> 4 * q * (i + 1) * x[i]);
        return q * q;
    }
}
