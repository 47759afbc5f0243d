package org.talweg.solvers.quasinewton.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code bfgs-wei}: ŷ = y + ϑ s/‖s‖², so that the new model takes the value f_k at x_k. */
public class WeiLiQi extends CautiousBfgs {
    private double[] modified = {};

    /** Creates the rule from its declared parameters. */
    public WeiLiQi(Parameters parameters) {
        super(parameters);
    }

    /** ϑ = 2 (f_k − f_{k+1}) + (g_k + g_{k+1})·s, which is 0 on a quadratic. */
    protected double correction(Step step) {
        double[] s = step.displacement();
        return 2 * (step.previousValue() - step.value()) + dot(step.previousGradient(), s) + dot(step.gradient(), s);
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        modified = new double[run.dimension()];
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] scratch) {
        double[] s = step.displacement();
        Vectors.combine(1, step.gradientChange(), correction(step) / dot(s, s), s, modified);
        return updateIfCurved(h, s, modified, scratch);
    }
}
