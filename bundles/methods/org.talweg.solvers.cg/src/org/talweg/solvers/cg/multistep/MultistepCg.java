package org.talweg.solvers.cg.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code cg-multistep}: H = I, with Powell's restart tests on the orthogonalised gradients. */
public final class MultistepCg extends OrthogonalisedCg {
    private static final double MOST_OVERLAP = 0.2;
    private static final double LEAST_DESCENT = 0.8;

    private final boolean restarts;

    /** Creates the rule from its declared parameters. */
    public MultistepCg(Parameters parameters) {
        restarts = parameters.flag("restarts");
    }

    @Override
    public double storage(int n, int m) {
        return 4.0 * n;
    }

    @Override
    public int stepVectors() {
        return 0;
    }

    @Override
    protected void precondition(double[] v, double[] out) {
        Vectors.copy(v, out);
    }

    @Override
    protected boolean keeps(double[] d, Step step, OrthogonalGradients gradients) {
        double[] u = gradients.latest();
        double uu = dot(u, u);
        return !restarts
                || dot(step.gradient(), d) < 0
                        && Math.abs(dot(u, gradients.previous())) < MOST_OVERLAP * uu
                        && dot(d, u) <= -LEAST_DESCENT * uu;
    }
}
