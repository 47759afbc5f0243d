package org.talweg.problems.nonsmooth;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talweg.core.Parameters;

/** {@code l1-norm}: the envelope of Σ |x_i|, whose proximal map moves each x_i by up to lambda towards 0. */
public final class L1Norm extends MoreauEnvelope {
    private static final double[] START = {5, -3.5, 0.5};

    /** Creates the problem from its declared parameters. */
    public L1Norm(Parameters parameters) {
        super(new Norm(), parameters.real("lambda"), startOfSize(parameters.integer("n")), OptionalDouble.of(0));
    }

    private static double[] startOfSize(int n) {
        return IntStream.range(0, n).mapToDouble(i -> START[i % START.length]).toArray();
    }

    private static final class Norm implements ProximalFunction {
        @Override
        public double value(double[] z) {
            double sum = 0;
            for (double component : z) {
                sum += Math.abs(component);
            }
            return sum;
        }

        @Override
        public void proximalPoint(double[] x, double lambda, double gap, double[] p, double[] gradient) {
            Arrays.setAll(p, i -> x[i] - Math.clamp(x[i], -lambda, lambda));
            Arrays.setAll(gradient, i -> Math.clamp(x[i] / lambda, -1, 1));
        }
    }
}
