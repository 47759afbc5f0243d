package org.talweg.problems.mgh;

import java.util.function.IntToDoubleFunction;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.problems.shapes.ScalableSquares;
import org.talweg.problems.shapes.Sum;

/** Problem 29, {@code discrete-integral-equation}. */
public final class DiscreteIntegralEquation extends ScalableSquares {

    /** Creates the problem from its size and declared parameters. */
    public DiscreteIntegralEquation(Parameters parameters) {
        super(parameters.integer("n"), parameters.integer("n"), 0);
    }

    @Override
    protected double startAt(int j) {
        double t = j / (n + 1.0);
        return t * (t - 1);
    }

    @Override
    public void residuals(double[] x, double[] r) {
        integrate(
                j -> {
                    double u = x[j] + node(j) + 1;
                    return u * u * u;
                },
                r);
        Vectors.addScaled(1, x, r);
    }

    @Override
    protected void transposeTimes(double[] x, double[] w, double[] out) {
        integrate(j -> w[j], out);
        for (int j = 0; j < n; j++) {
            double u = x[j] + node(j) + 1;
            out[j] = w[j] + 3 * u * u * out[j];
        }
    }

    /** out = Kc by running sums, for the symmetric kernel K_ij = (h/2) min(t_i, t_j) (1 − max(t_i, t_j)). */
    private void integrate(IntToDoubleFunction c, double[] out) {
        Sum left = new Sum();
        for (int i = 0; i < n; i++) {
            left.add(node(i) * c.applyAsDouble(i));
            out[i] = (1 - node(i)) * left.value();
        }
        Sum right = new Sum();
        for (int i = n - 1; i >= 0; i--) {
            out[i] = (out[i] + node(i) * right.value()) / (2.0 * (n + 1));
            right.add((1 - node(i)) * c.applyAsDouble(i));
        }
    }

    private double node(int index) {
        return (index + 1) / (n + 1.0);
    }
}
