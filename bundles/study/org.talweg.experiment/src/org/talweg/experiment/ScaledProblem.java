package org.talweg.experiment;

import java.util.function.IntToDoubleFunction;
import org.talweg.core.problem.Problem;

/** c·f. */
final class ScaledProblem extends MultipliedProblem {
    private final double scale;

    ScaledProblem(Problem problem, double scale) {
        super(problem);
        this.scale = scale;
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
