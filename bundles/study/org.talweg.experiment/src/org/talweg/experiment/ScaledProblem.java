package org.talweg.experiment;

import java.util.function.IntToDoubleFunction;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/** A problem multiplied by a positive constant. */
final class ScaledProblem extends MultipliedProblem implements Noisy {
    private final double scale;

    ScaledProblem(Problem problem, double scale) {
        super(problem);
        this.scale = scale;
    }

    @Override
    public Problem truth() {
        return new ScaledProblem(wrapped(Noisy.class).truth(), scale);
    }

    @Override
    double valueFactor(double[] x) {
        return scale;
    }

    @Override
    IntToDoubleFunction gradientFactors(double[] x) {
        return i -> scale;
    }

    @Override
    double meanFactor() {
        return scale;
    }
}
