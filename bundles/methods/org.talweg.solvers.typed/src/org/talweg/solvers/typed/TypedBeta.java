package org.talweg.solvers.typed;

import java.util.List;
import org.talweg.core.Parameters;
import org.talweg.core.descent.ConjugateGradient;
import org.talweg.core.descent.Step;

/** {@code cg-formula}: d = −g + β d with a typed β. */
public final class TypedBeta extends MatrixFreeRule {
    private static final MethodSignature SIGNATURE =
            new MethodSignature(List.of("beta"), false, List.of("period", "powell"), false);

    private final ConjugateGradient method;

    /** Creates the rule from its declared parameters and the user's own. */
    public TypedBeta(Parameters parameters) {
        super(SIGNATURE, parameters);
        method = new ConjugateGradient(this::beta, parameters.integer("period"), parameters.flag("powell"));
    }

    /** How many inner products and norms the formulas take in each iteration. */
    public int passes() {
        return formulas.passes();
    }

    @Override
    public void next(Step step, double[] direction) {
        method.next(step, direction);
    }

    private double beta(Step step) {
        formulas.measure(StepContext.of(step));
        return formulas.isRestartDue() ? 0 : formulas.number(0);
    }
}
