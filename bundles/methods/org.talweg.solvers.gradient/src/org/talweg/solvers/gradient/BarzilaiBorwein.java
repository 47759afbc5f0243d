package org.talweg.solvers.gradient;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/**
 * {@code barzilai-borwein}: d = −λg, where λI fits the last secant equation in least squares. IMA J. Numer. Anal. 8
 * (1988) 141–148.
 */
public final class BarzilaiBorwein implements DirectionRule {
    private final boolean longStep;

    /** Creates the rule from its declared parameters. */
    public BarzilaiBorwein(Parameters parameters) {
        longStep = "long".equals(parameters.text("variant"));
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        double lambda = longStep ? dot(s, s) / dot(s, y) : dot(s, y) / dot(y, y);
        Vectors.scale(-lambda, step.gradient(), direction);
        step.restartIfUphill(direction);
    }
}
