package org.talweg.solvers.quasinewton.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.InverseHessian;

/**
 * {@code bfgs-two-step}: BFGS with ŝ = w_2 and ŷ = y_k + y_{k−1} − B_k w_1 − B_{k−1} w_0, for the {@link CurveWeights}
 * w_j. R. Dehghani, N. Bidabadi and M. M. Hosseini (2018). H is updated beside B, so no system is solved.
 */
public final class RationalTwoStep extends CautiousBfgs {
    private final double angle;
    private final boolean rational;
    private RecentHessians hessians = new RecentHessians(0);
    private double[] previousS = {};
    private double[] previousY = {};
    private double[] blendedS = {};
    private double[] blendedY = {};
    private double olderValue;
    private boolean hasPrevious;

    /** Creates the rule from its declared parameters. */
    public RationalTwoStep(Parameters parameters) {
        super(parameters);
        angle = parameters.real("angle");
        rational = parameters.flag("rational");
    }

    @Override
    public double storage(int n, int m) {
        return 2.0 * n * n;
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        int n = run.dimension();
        hessians = new RecentHessians(n);
        previousS = new double[n];
        previousY = new double[n];
        blendedS = new double[n];
        blendedY = new double[n];
    }

    @Override
    public void begin(Point point, double[] direction) {
        hessians.reset();
        hasPrevious = false;
        super.begin(point, direction);
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] scratch) {
        boolean blended = hasPrevious && blend(step, scratch);
        double[] s = blended ? blendedS : step.displacement();
        double[] y = blended ? blendedY : step.gradientChange();
        boolean updated = updateIfCurved(h, s, y, scratch);
        if (updated) {
            hessians.update(s, y);
        } else {
            hessians.skip();
        }
        Vectors.copy(step.displacement(), previousS);
        Vectors.copy(step.gradientChange(), previousY);
        olderValue = step.previousValue();
        hasPrevious = true;
        return updated;
    }

    /** Forms (ŝ, ŷ), and returns whether the angle between them is small enough. */
    private boolean blend(Step step, double[] product) {
        double[] s = step.displacement();
        CurveWeights weights = CurveWeights.of(rational ? theta(step) : 0);
        Vectors.combine(1, step.gradientChange(), 1, previousY, blendedY);
        weights.middle().form(s, previousS, blendedS);
        hessians.multiply(blendedS, product);
        Vectors.addScaled(-1, product, blendedY);
        weights.oldest().form(s, previousS, blendedS);
        hessians.multiplyPrevious(blendedS, product);
        Vectors.addScaled(-1, product, blendedY);
        weights.newest().form(s, previousS, blendedS);
        return dot(blendedS, blendedY) >= angle * Vectors.norm(blendedS) * Vectors.norm(blendedY);
    }

    /** θ = [f_{k+1} − f_{k−1} − (s + r)·g_k] / (s − r)·g_k, or 0 if that puts the pole within [−1, 1]. */
    private double theta(Step step) {
        double sg = dot(step.displacement(), step.previousGradient());
        double rg = dot(previousS, step.previousGradient());
        double theta = (step.value() - olderValue - (sg + rg)) / (sg - rg);
        return Math.abs(theta) < 1 ? theta : 0;
    }
}
