package org.talweg.solvers.cg.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code cg-vm-interleaved}: a cycle ends when conjugacy is lost, and H then takes Al-Bayati's self-scaling update. */
public final class InterleavedCg extends OrthogonalisedCg {
    private final double mostCosine;
    private InverseHessian h = new InverseHessian(0);
    private double[] hy = {};

    /** Creates the rule from its declared parameters. */
    public InterleavedCg(Parameters parameters) {
        mostCosine = parameters.real("switch");
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        h = new InverseHessian(run.dimension());
        hy = new double[run.dimension()];
    }

    @Override
    public void begin(Point point, double[] direction) {
        h.reset(1);
        super.begin(point, direction);
    }

    @Override
    protected void precondition(double[] v, double[] out) {
        h.multiply(v, out);
    }

    @Override
    protected boolean keeps(double[] d, Step step, OrthogonalGradients u) {
        double[] y = step.gradientChange();
        return dot(step.gradient(), d) < 0 && Math.abs(dot(d, y)) <= mostCosine * Vectors.norm(d) * Vectors.norm(y);
    }

    @Override
    protected void endCycle(Step step) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        h.multiply(y, hy);
        if (!h.updateBroyden(1, 1, dot(y, hy) / dot(s, y), s, y, hy)) {
            step.countSkippedUpdate();
        }
    }
}
