package org.talweg.solvers.variablestorage;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Run;

/** Stores {@code memory} updates of Z without the matrix. Each later direction uses one update that is not kept. */
public abstract class FrozenFactorBfgs extends FactoredBfgs {
    /** c, the column in transit, and the passing update. */
    private static final int OTHER_VECTORS = 2 + FactoredUpdate.VECTORS;

    private final int memory;

    FrozenFactorBfgs(Parameters parameters) {
        super(parameters);
        memory = parameters.integer("memory");
    }

    /** Writes Hg, where H is the frozen ZZᵀ updated with this step alone. */
    abstract void multiplyInPassing(Step step, double sy, double[] hg);

    @Override
    public final double storage(int n, int m) {
        // An unlimited memory grows with the run, so nothing can be said of it beforehand.
        double updates = memory == Integer.MAX_VALUE ? 0 : memory;
        return (FactoredUpdate.VECTORS * updates + OTHER_VECTORS) * n;
    }

    @Override
    final Factor newFactor(Run run) {
        return new StreamedFactor(run.dimension(), run::checkpoint);
    }

    @Override
    final void updateAndMultiply(Step step, double sy, double[] hg) {
        if (stored() < memory) {
            storeAndMultiply(step, sy, hg);
        } else {
            multiplyInPassing(step, sy, hg);
        }
    }
}
