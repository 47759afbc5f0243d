package org.talweg.runner.tests;

import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;

/** Throws at the stage that its parameter names. */
public final class ThrowingProblem implements Problem {
    private final String when;

    public ThrowingProblem(Parameters parameters) {
        when = parameters.text("when");
        reach("created");
    }

    private void reach(String stage) {
        if (when.equals(stage)) {
            throw new IllegalStateException("broken when " + stage);
        }
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public double[] start() {
        reach("started");
        return new double[1];
    }

    @Override
    public double value(double[] x) {
        reach("evaluated");
        return 0;
    }
}
