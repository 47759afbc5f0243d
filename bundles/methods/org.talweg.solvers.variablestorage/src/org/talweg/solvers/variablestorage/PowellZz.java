package org.talweg.solvers.variablestorage;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Run;

/** {@code powell-zz}: a dense Z, updated at every iteration. */
public final class PowellZz extends FactoredBfgs {
    /** Creates the rule from its declared parameters. */
    public PowellZz(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n + (FactoredUpdate.VECTORS + 2.0) * n;
    }

    @Override
    Factor newFactor(Run run) {
        return new DenseFactor(run.dimension());
    }

    @Override
    void updateAndMultiply(Step step, double sy, double[] hg) {
        storeAndMultiply(step, sy, hg);
    }
}
