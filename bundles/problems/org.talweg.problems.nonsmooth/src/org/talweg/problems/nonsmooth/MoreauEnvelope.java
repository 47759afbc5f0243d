package org.talweg.problems.nonsmooth;

import java.util.OptionalDouble;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;

/**
 * f(x) = min_z F(z) + ‖z − x‖²/(2 lambda), which is smooth and has the minimum and the minimisers of the convex F. Its
 * gradient is (x − p)/lambda at the proximal point p.
 */
public class MoreauEnvelope implements Problem, Gradient {
    private final ProximalFunction function;
    private final double lambda;
    private final double[] start;
    private final OptionalDouble minimum;
    private final double[] p;
    private final double[] unusedGradient;

    /**
     * The envelope of a function whose minimum may be known.
     *
     * @throws InputException unless lambda is positive and finite
     */
    public MoreauEnvelope(ProximalFunction function, double lambda, double[] start, OptionalDouble minimum) {
        if (!(lambda > 0 && Double.isFinite(lambda))) {
            throw new InputException("lambda must be positive and finite, not " + Numbers.exact(lambda));
        }
        this.function = function;
        this.lambda = lambda;
        this.start = start.clone();
        this.minimum = minimum;
        p = new double[start.length];
        unusedGradient = new double[start.length];
    }

    /** F. */
    public final ProximalFunction function() {
        return function;
    }

    @Override
    public final int dimension() {
        return start.length;
    }

    @Override
    public final double[] start() {
        return start.clone();
    }

    @Override
    public final OptionalDouble knownMinimum() {
        return minimum;
    }

    @Override
    public final double value(double[] x) {
        return evaluate(x, 0, unusedGradient);
    }

    @Override
    public final double valueAndGradient(double[] x, double[] gradient) {
        return evaluate(x, 0, gradient);
    }

    /** A gap τ in Q leaves an error of τ in f and of √(2τ/lambda) in its gradient; both must be within ε. */
    final double evaluate(double[] x, double epsilon, double[] gradient) {
        function.proximalPoint(x, lambda, Math.min(epsilon, lambda * epsilon * epsilon / 2), p, gradient);
        double value = function.value(p);
        Vectors.subtract(x, p, p);
        return value + Vectors.dot(p, p) / (2 * lambda);
    }
}
