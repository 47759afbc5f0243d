package org.talweg.problems.nonsmooth;

import java.util.OptionalDouble;
import org.talweg.core.problem.Inexact;

/** The envelope of a function whose proximal map is iterative, and stops early when a solver allows an error. */
public class InexactEnvelope extends MoreauEnvelope implements Inexact {
    /** As {@link MoreauEnvelope}. */
    public InexactEnvelope(ProximalFunction function, double lambda, double[] start, OptionalDouble minimum) {
        super(function, lambda, start, minimum);
    }

    @Override
    public final double valueAndGradient(double[] x, double tolerance, double[] gradient) {
        return evaluate(x, tolerance, gradient);
    }
}
