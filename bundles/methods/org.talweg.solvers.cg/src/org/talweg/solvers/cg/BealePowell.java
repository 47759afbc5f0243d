package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/** {@code cg-beale-powell}: Hestenes–Stiefel, with a third term that keeps conjugacy to an anchor direction d_t. */
public final class BealePowell implements DirectionRule {
    private final double rho;
    private final double band;
    private double[] anchor = {};
    private double[] anchorChange = {};
    private double anchorCurvature;
    /** t + n, at which the anchor is too old; 0 while there is none. */
    private long expiry;

    /** Creates the rule from its declared parameters. */
    public BealePowell(Parameters parameters) {
        rho = parameters.real("rho");
        band = parameters.real("band");
    }

    @Override
    public double storage(int n, int m) {
        return 2.0 * n;
    }

    @Override
    public void prepare(Run run) {
        anchor = new double[run.dimension()];
        anchorChange = new double[run.dimension()];
    }

    @Override
    public void begin(Point point, double[] direction) {
        expiry = 0;
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] y = step.gradientChange();
        double dy = dot(step.direction(), y);
        Vectors.combine(-1, g, dot(g, y) / dy, step.direction(), direction);
        if (!addAnchorTerm(step, direction)) {
            if (expiry > 0) {
                step.countRestart();
            }
            Vectors.copy(step.direction(), anchor);
            Vectors.copy(y, anchorChange);
            anchorCurvature = dy;
            expiry = step.index() + g.length;
        }
        if (step.restartIfUphill(direction)) {
            expiry = 0;
        }
    }

    /** p += (g·y_t / d_t·y_t) d_t if Powell's three tests allow it; returns whether they do. */
    private boolean addAnchorTerm(Step step, double[] p) {
        double[] g = step.gradient();
        double gg = dot(g, g);
        if (step.index() + 1 >= expiry || !(Math.abs(dot(step.previousGradient(), g)) < rho * gg)) {
            return false;
        }
        double gamma = dot(g, anchorChange) / anchorCurvature;
        boolean inBand = Math.abs(dot(g, p) + gamma * dot(g, anchor) + gg) <= band * gg;
        if (inBand) {
            Vectors.addScaled(gamma, anchor, p);
        }
        return inBand;
    }
}
