package org.talweg.solvers.variablestorage;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.BfgsPairs;

/** {@code vs-zz}: the passing update is the BFGS update of P = ZZᵀ. */
public final class VariableStorageZz extends FrozenFactorBfgs {
    private final BfgsPairs passing = new BfgsPairs();
    private double[] product = {};

    /** Creates the rule from its declared parameters. */
    public VariableStorageZz(Parameters parameters) {
        super(parameters);
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        product = new double[run.dimension()];
    }

    @Override
    void multiplyInPassing(Step step, double sy, double[] hg) {
        passing.clear();
        passing.add(step.displacement(), step.gradientChange(), sy);
        Vectors.copy(step.gradient(), hg);
        passing.multiply(hg, q -> {
            // Z is not updated again, so its coordinates are free to be overwritten.
            factor().multiply(q, coordinates(), product);
            Vectors.copy(product, q);
        });
    }
}
