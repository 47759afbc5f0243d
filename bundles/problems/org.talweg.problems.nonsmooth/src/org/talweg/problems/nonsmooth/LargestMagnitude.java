package org.talweg.problems.nonsmooth;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;

/**
 * F = h(max |z_i|), with h(t) = t or t². Its proximal map clips x to ±t, at the level t ≥ 0 where the amount cut off,
 * Σ max(|x_i| − t, 0), is lambda h′(t).
 */
public final class LargestMagnitude implements ProximalFunction {
    private final boolean squared;

    private LargestMagnitude(boolean squared) {
        this.squared = squared;
    }

    @Override
    public double value(double[] z) {
        double largest = Vectors.maxNorm(z);
        return squared ? largest * largest : largest;
    }

    /** Solves for depth = max |x_i| − t by Newton's method, which ends since the equation is piecewise linear. */
    @Override
    public void proximalPoint(double[] x, double lambda, double gap, double[] p, double[] gradient) {
        double top = Vectors.maxNorm(x);
        double depth = top;
        for (double next = newtonStep(x, lambda, top, depth); next < depth; next = newtonStep(x, lambda, top, depth)) {
            depth = next;
        }
        for (int i = 0; i < x.length; i++) {
            p[i] = Math.copySign(Math.min(Math.abs(x[i]), top - depth), x[i]);
            gradient[i] = Math.copySign(Math.max(0, depth - (top - Math.abs(x[i]))), x[i]) / lambda;
        }
    }

    private double newtonStep(double[] x, double lambda, double top, double depth) {
        double sum = 0;
        int count = 0;
        for (double component : x) {
            double below = top - Math.abs(component);
            if (below < depth) {
                sum += below;
                count++;
            }
        }
        return squared ? (sum + 2 * lambda * top) / (count + 2 * lambda) : (sum + lambda) / count;
    }

    private static double[] standardStart(int n) {
        return IntStream.rangeClosed(1, n).mapToDouble(i -> i <= n / 2 ? i : -i).toArray();
    }

    /** {@code maxl}: the envelope of max |x_i|. */
    public static final class Plain extends MoreauEnvelope {
        /** Creates the problem from its declared parameters. */
        public Plain(Parameters parameters) {
            super(
                    new LargestMagnitude(false),
                    parameters.real("lambda"),
                    standardStart(parameters.integer("n")),
                    OptionalDouble.of(0));
        }
    }

    /** {@code maxq}: the envelope of max x_i². */
    public static final class Squared extends MoreauEnvelope {
        /** Creates the problem from its declared parameters. */
        public Squared(Parameters parameters) {
            super(
                    new LargestMagnitude(true),
                    parameters.real("lambda"),
                    standardStart(parameters.integer("n")),
                    OptionalDouble.of(0));
        }
    }
}
