package org.talweg.solvers.gradient;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;

/** {@code gradient-retards}: d = −λg with Barzilai and Borwein's λ = s·s / s·y. */
public final class RetardedGradient implements DirectionRule {
    private final double epsilon;

    /** Creates the rule from its declared parameters. */
    public RetardedGradient(Parameters parameters) {
        epsilon = parameters.real("epsilon");
    }

    @Override
    public void begin(Point point, double[] direction) {
        Vectors.scale(-withoutCurvature(point.gradient()), point.gradient(), direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] s = step.displacement();
        double lambda = dot(s, s) / dot(s, step.gradientChange());
        Vectors.scale(lambda > 0 && Double.isFinite(lambda) ? -lambda : -withoutCurvature(g), g, direction);
    }

    private double withoutCurvature(double[] g) {
        return 1 / Math.max(1, Math.min(1 / epsilon, Vectors.norm(g)));
    }
}
