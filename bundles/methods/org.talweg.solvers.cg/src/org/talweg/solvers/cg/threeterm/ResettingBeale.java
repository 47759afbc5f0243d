package org.talweg.solvers.cg.threeterm;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;

/**
 * {@code cg-pb-reset}: Beale's d = −g + (g·y / d·y) d + (g·y_t / d_t·y_t) d_t with Powell's tests, but each cycle
 * begins with d_t = −g_t.
 */
public final class ResettingBeale implements DirectionRule {
    /** Powell's bound on |g·g_k|, and on |g·d + g·g|, as a share of g·g. */
    private static final double TOLERANCE = 0.2;

    private final boolean restart;
    private double[] firstD = {};
    private double[] firstY = {};
    private double firstCurvature;

    /** Creates the rule from its declared parameters. */
    public ResettingBeale(Parameters parameters) {
        restart = parameters.flag("restart");
    }

    @Override
    public double storage(int n, int m) {
        return 2.0 * n;
    }

    @Override
    public void prepare(Run run) {
        firstD = new double[run.dimension()];
        firstY = new double[run.dimension()];
    }

    @Override
    public void next(Step step, double[] direction) {
        if (step.stepsSinceRestart() >= direction.length || !continueCycle(step, direction)) {
            step.restart(direction);
        } else if (restart) {
            step.restartIfUphill(direction);
        }
    }

    private boolean continueCycle(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] y = step.gradientChange();
        double curvature = dot(step.direction(), y);
        if (!(curvature > 0)) {
            return false;
        }
        Vectors.combine(-1, g, dot(g, y) / curvature, step.direction(), direction);
        if (step.stepsSinceRestart() == 1) {
            Vectors.copy(step.direction(), firstD);
            Vectors.copy(y, firstY);
            firstCurvature = curvature;
            return true;
        }
        Vectors.addScaled(dot(g, firstY) / firstCurvature, firstD, direction);
        double gg = dot(g, g);
        return !restart
                || Math.abs(dot(g, step.previousGradient())) < TOLERANCE * gg
                        && Math.abs(dot(g, direction) + gg) <= TOLERANCE * gg;
    }
}
