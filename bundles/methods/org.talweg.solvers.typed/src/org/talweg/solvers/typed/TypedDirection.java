package org.talweg.solvers.typed;

import java.util.List;
import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;

/** {@code direction-formula}: d is a typed combination of the step's vectors, or −g where that is not downhill. */
public final class TypedDirection extends MatrixFreeRule {
    private static final MethodSignature SIGNATURE = new MethodSignature(List.of("direction"), true, List.of(), false);

    /** Creates the rule from its declared parameters and the user's own. */
    public TypedDirection(Parameters parameters) {
        super(SIGNATURE, parameters);
    }

    @Override
    public void next(Step step, double[] direction) {
        StepContext context = StepContext.of(step);
        formulas.measure(context);
        if (formulas.isRestartDue()) {
            step.restart(direction);
        } else {
            formulas.write(context, direction);
            step.restartIfUphill(direction);
        }
    }
}
