package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import java.util.OptionalDouble;
import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.Step;

/** {@code cg-ismael-hassan}: d⁺ = −g + (y·g / D) v, D = u y·v + (1 − u) η, where v is s or d. */
public final class IsmaelHassan implements BetaRule {
    /** η vanishes on a quadratic, so at u = 0 a smaller D is rounding error. */
    private static final double LEAST_DIVISOR = 1e-8;

    private final boolean alongStep;
    private final boolean clip;
    private final OptionalDouble fixedWeight;

    /** Creates the rule from its declared parameters. */
    public IsmaelHassan(Parameters parameters) {
        alongStep = "s".equals(parameters.text("form"));
        clip = parameters.flag("clip");
        fixedWeight = parameters.has("u") ? OptionalDouble.of(parameters.real("u")) : OptionalDouble.empty();
    }

    @Override
    public double beta(Step step) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double dy = dot(d, y);
        if (dy <= 0) {
            return 0;
        }
        double yg = dot(y, g);
        double sg = step.alpha() * dot(d, g);
        double sy = step.alpha() * dy;
        // (g + g_k)·s = 2 s·g − s·y.
        double eta = 2 * (step.previousValue() - step.value()) + 2 * sg - sy;
        double u = fixedWeight.orElse(weight(yg, sg, sy, eta));

        double vOverD = alongStep ? step.alpha() : 1;
        double yv = vOverD * dy;
        double divisor = u * yv + (1 - u) * eta;
        return Math.abs(divisor) > LEAST_DIVISOR * yv ? vOverD * yg / divisor : 0;
    }

    /** The u for which y·d⁺ = −s·g when v = s. */
    private double weight(double yg, double sg, double sy, double eta) {
        double divisor = (yg - sg) * (sy - eta);
        double u = divisor == 0 ? 1 : (yg * sy + eta * (sg - yg)) / divisor;
        return clip ? Math.clamp(u, 0, 1) : u;
    }
}
