package org.talweg.problems.quadratic;

import static org.talweg.problems.shapes.Powers.square;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.Quadratic;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** {@code ones-plus-diagonal}: f = ½ y·Ay = ½ θ ((Σ y_i)² + Σ (i − 1) y_i²), with y = Zx. */
public final class OnesPlusDiagonal extends Quadratic {
    private final double theta;
    private final Transform transform;

    /** Creates the problem from its size and declared parameters. */
    public OnesPlusDiagonal(Parameters parameters) {
        super(
                parameters,
                "e1".equals(parameters.text("start")) ? (i, n) -> i == 1 ? 1 : 0 : Start.repeating(1),
                Minimum.ZERO);
        theta = parameters.real("theta");
        transform = Transform.named(parameters.text("transform"));
    }

    @Override
    public double[] start() {
        double[] x = super.start();
        transform.solve(x);
        return x;
    }

    @Override
    protected double evaluate(double[] x, double one, double[] gradient) {
        double[] y = gradient;
        Vectors.copy(x, y);
        transform.multiply(y);
        double total = Sum.of(y);
        Sum form = new Sum().add(square(total));
        for (int i = 0; i < n; i++) {
            form.add(i * square(y[i]));
            gradient[i] = theta * (total + i * y[i]);
        }
        transform.multiplyTransposed(gradient);
        return theta * form.value() / 2;
    }
}
