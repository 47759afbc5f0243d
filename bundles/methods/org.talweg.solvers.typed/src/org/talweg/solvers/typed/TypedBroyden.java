package org.talweg.solvers.typed;

import java.util.List;
import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.InverseHessian;

/** {@code broyden-formula}: H⁺ = scale [H − uuᵀ/y·u + mix (y·u) wwᵀ] + secant ssᵀ/s·y, with typed factors. */
public final class TypedBroyden extends DenseQuasiNewton {
    private static final MethodSignature SIGNATURE =
            new MethodSignature(List.of("scale", "mix", "secant"), false, List.of(), true);

    private final Formulas formulas;
    private long updates;

    /** Creates the rule from its declared parameters and the user's own. */
    public TypedBroyden(Parameters parameters) {
        formulas = new Formulas(SIGNATURE, parameters);
    }

    @Override
    public double storage(int n, int m) {
        return super.storage(n, m) + formulas.storage(n);
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        formulas.prepare(run.dimension());
    }

    @Override
    protected void initialise(InverseHessian h) {
        super.initialise(h);
        updates = 0;
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] u) {
        double[] y = step.gradientChange();
        h.multiply(y, u);
        formulas.measure(new StepContext(step, u, updates));
        if (formulas.isRestartDue()) {
            initialise(h);
            step.countRestart();
            return true;
        }
        boolean made =
                h.updateBroyden(formulas.number(0), formulas.number(1), formulas.number(2), step.displacement(), y, u);
        updates += made ? 1 : 0;
        return made;
    }
}
