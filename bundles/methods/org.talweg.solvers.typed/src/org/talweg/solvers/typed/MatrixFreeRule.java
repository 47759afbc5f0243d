package org.talweg.solvers.typed;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.run.Run;

/** A rule that keeps nothing but its formulas. */
abstract class MatrixFreeRule implements DirectionRule {
    final Formulas formulas;

    MatrixFreeRule(MethodSignature signature, Parameters parameters) {
        formulas = new Formulas(signature, parameters);
    }

    @Override
    public double storage(int n, int m) {
        return formulas.storage(n);
    }

    @Override
    public void prepare(Run run) {
        formulas.prepare(run.dimension());
    }
}
