package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.square;

import java.util.Arrays;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code almost-perturbed-quadratic}: f = Σ i x_i² + (x₁ + x_n)²/100. */
public final class AlmostPerturbedQuadratic extends Quadratic {

    /** Creates the problem from its size and declared parameters. */
    public AlmostPerturbedQuadratic(Parameters parameters) {
        super(parameters, Start.repeating(0.5), Minimum.ZERO);
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double ends = x[0] + x[n - 1];
        Arrays.setAll(gradient, i -> 2 * x[i] * (i + 1));
        gradient[0] += ends / 50;
        gradient[n - 1] += ends / 50;
        return Sum.over(1, n, i -> i * square(x[i - 1])) + ends * ends / 100;
    }
}
