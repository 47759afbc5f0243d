package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** {@code quadratic-qf2}: f = ½ Σ i (x_i² − 1)² − x_n. */
public final class QuadraticQf2 extends SeparableSum {

    /** Creates the problem from its size and declared parameters. */
    public QuadraticQf2(Parameters parameters) {
        super(parameters, Start.repeating(0.5), n -> Minimum.between(1, 2, x -> n * square(x * x - 1) / 2 - x));
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double r = x * x - 1;
        slope[0] = 2 * x * r * i;
        return i * r * r / 2;
    }

    @Override
    protected double otherTerms(double[] x, double[] gradient) {
        gradient[n - 1] -= 1;
        return -x[n - 1];
    }
}
