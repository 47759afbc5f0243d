package org.talweg.solvers.cg.threeterm;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code cg-hs-prp3}: d⁺ = −g + (g·y/D) d − (g·d/D) y, for which g·d⁺ = −g·g at any D. */
public sealed class HsPrpThreeTerm implements DirectionRule permits InexactHsPrp {
    private final String denominator;

    /** Creates the rule from its declared parameters. */
    public HsPrpThreeTerm(Parameters parameters) {
        denominator = parameters.text("denominator");
    }

    @Override
    public final void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] y = step.gradientChange();
        double[] d = step.direction();
        double hs = dot(d, y);
        double prp = dot(step.previousGradient(), step.previousGradient());
        double divisor = switch (denominator) {
            case "hs" -> hs;
            case "prp" -> prp;
            default -> Math.max(hs, prp);
        };
        if (divisor > 0) {
            Vectors.combine(-1, g, dot(g, y) / divisor, d, direction);
            Vectors.addScaled(-dot(g, d) / divisor, y, direction);
            step.restartIfUphill(direction);
        } else {
            step.restart(direction);
        }
    }
}
