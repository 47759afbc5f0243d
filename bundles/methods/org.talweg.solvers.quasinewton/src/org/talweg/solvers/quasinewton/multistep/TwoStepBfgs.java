package org.talweg.solvers.quasinewton.multistep;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.InverseHessian;

/**
 * BFGS with the pair r = s_k − ψ s_{k−1}, w = y_k − ψ y_{k−1}, where r is the tangent at x_{k+1} of a curve through the
 * last three iterates. Subclasses choose ψ. I. A. R. Moghrabi (2018).
 */
public abstract class TwoStepBfgs extends DenseQuasiNewton {
    private static final double SMALLEST_COSINE = 1e-4;

    private final double h0;
    private double[] previousS = {};
    private double[] previousY = {};
    private boolean hasPrevious;

    /** Reads {@code h0}. */
    protected TwoStepBfgs(Parameters parameters) {
        h0 = parameters.real("h0");
    }

    /** ψ for the last two steps. */
    public abstract double psi(TwoSteps steps);

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        previousS = new double[run.dimension()];
        previousY = new double[run.dimension()];
    }

    @Override
    protected void initialise(InverseHessian h) {
        h.reset(h0);
        hasPrevious = false;
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] u) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        boolean blended = hasPrevious && blendIntoPrevious(s, y);
        double[] r = blended ? previousS : s;
        double[] w = blended ? previousY : y;
        h.multiply(w, u);
        boolean updated = h.updateBroyden(1, r, w, u);
        Vectors.copy(s, previousS);
        Vectors.copy(y, previousY);
        hasPrevious = true;
        return updated;
    }

    /** Overwrites the previous pair with (r, w), and returns whether that is safe to use. */
    private boolean blendIntoPrevious(double[] s, double[] y) {
        double psi = psi(TwoSteps.of(s, previousS));
        Vectors.combine(1, s, -psi, previousS, previousS);
        Vectors.combine(1, y, -psi, previousY, previousY);
        return dot(previousS, previousY) > SMALLEST_COSINE * Vectors.norm(previousS) * Vectors.norm(previousY);
    }
}
