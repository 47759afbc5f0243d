package org.talweg.problems.literature;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SmoothProblem;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code eg2}: f = Σ_{i&lt;n} sin(x₁ + x_i² − 1) + ½ sin(x_n²). */
public final class Eg2 extends SmoothProblem {

    /** Creates the problem from its size and declared parameters. */
    public Eg2(Parameters parameters) {
        super(parameters, Start.repeating(1), n -> 0.5 - n);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double last = square(x[n - 1]);
        Sum f = new Sum().add(sin(last) / 2);
        gradient[n - 1] = x[n - 1] * cos(last);
        Sum byFirst = new Sum();
        for (int i = 0; i < n - 1; i++) {
            double angle = x[0] + x[i] * x[i] - 1;
            double rate = cos(angle);
            f.add(sin(angle));
            byFirst.add(rate);
            gradient[i] = 2 * x[i] * rate;
        }
        gradient[0] += byFirst.value();
        return f.value();
    }
}
