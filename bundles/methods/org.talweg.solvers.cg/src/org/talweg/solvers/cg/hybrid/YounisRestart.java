package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** Fletcher and Reeves's β, or a restart when the slope q = g·d at the end of the step exceeds a bound. */
public abstract class YounisRestart implements BetaRule {
    private final double kappa;

    YounisRestart(Parameters parameters) {
        kappa = parameters.real("kappa");
    }

    /** What the bound adds to κ ‖g_k‖. */
    abstract double allowance(double q, double previousNorm);

    @Override
    public final double beta(Step step) {
        double[] g = step.gradient();
        double q = dot(g, step.direction());
        double previousSquare = dot(step.previousGradient(), step.previousGradient());
        double previousNorm = Math.sqrt(previousSquare);
        return q > kappa * previousNorm + allowance(q, previousNorm) ? 0 : dot(g, g) / previousSquare;
    }
}
