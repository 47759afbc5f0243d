package org.talweg.problems.shapes;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;

/** A problem with an exact gradient, whose start and minimum are given for every size. */
public abstract class SmoothProblem implements Problem, Gradient {
    /** The number of variables. */
    protected final int n;

    private final Start start;
    private final Minimum minimum;
    private double[] unusedGradient = {};

    /** A problem of the size that the parameter {@code n} gives. Nothing of that size is allocated yet. */
    protected SmoothProblem(Parameters parameters, Start start, Minimum minimum) {
        this.n = parameters.integer("n");
        this.start = start;
        this.minimum = minimum;
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public double[] start() {
        double[] x = new double[n];
        Arrays.setAll(x, index -> start.at(index + 1, n));
        return x;
    }

    @Override
    public OptionalDouble knownMinimum() {
        double value = minimum.at(n);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public double value(double[] x) {
        if (unusedGradient.length != n) {
            unusedGradient = new double[n];
        }
        return valueAndGradient(x, unusedGradient);
    }
}
