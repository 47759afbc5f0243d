package org.talweg.solvers.quasinewton.variablemetric;

import java.util.Arrays;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.variablemetric.FactoredHessian.Scaling;

/** {@code bfgs-ldl}: Bd = −g, with the factors of B updated by BFGS. */
public class LdlBfgs implements DirectionRule {
    private final Scaling scaling;
    private final double[] b0;
    private FactoredHessian hessian = new FactoredHessian(0, Scaling.NONE);

    /** Creates the rule from its declared parameters. */
    public LdlBfgs(Parameters parameters) {
        this(parameters.flag("scale") ? Scaling.INITIAL : Scaling.NONE, parameters);
    }

    LdlBfgs(Scaling scaling, Parameters parameters) {
        this.scaling = scaling;
        b0 = diagonal(parameters.text("b0"));
    }

    private static double[] diagonal(String text) {
        double[] b0;
        try {
            b0 = Numbers.parseList(text);
        } catch (InputException e) {
            throw new InputException("b0, " + e.getMessage(), e);
        }
        if (b0.length == 0 || !Arrays.stream(b0).allMatch(b -> b > 0)) {
            throw new InputException("b0 must be one positive number, or one for each variable, not '" + text + "'");
        }
        return b0;
    }

    /** out = Bv, for the current B. */
    public final void multiply(double[] v, double[] out) {
        hessian.multiply(v, out);
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public void prepare(Run run) {
        int n = run.dimension();
        if (b0.length != 1 && b0.length != n) {
            throw run.giveUp(
                    Reason.REFUSED,
                    "b0 has " + b0.length + " numbers, but the problem has " + Numbers.count(n, "variable"));
        }
        hessian = new FactoredHessian(n, scaling);
    }

    @Override
    public void begin(Point point, double[] direction) {
        hessian.reset(b0);
        hessian.newtonStep(point.gradient(), direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        if (!hessian.update(step.displacement(), step.gradientChange())) {
            step.countSkippedUpdate();
        }
        hessian.newtonStep(step.gradient(), direction);
        step.restartIfUphill(direction);
    }
}
