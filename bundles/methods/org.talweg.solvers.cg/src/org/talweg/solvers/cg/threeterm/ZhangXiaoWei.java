package org.talweg.solvers.cg.threeterm;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code cg-zxw3}: d = −g + h d − (g·d / d·y) y with h = g·y / d·y, which makes g·d = −‖g‖² after any step. */
public class ZhangXiaoWei implements DirectionRule {
    /** The coefficient of the last direction, from Hestenes and Stiefel's. */
    protected double beta(double h) {
        return h;
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double curvature = dot(d, y);
        if (curvature > 0) {
            Vectors.combine(-1, g, beta(dot(g, y) / curvature), d, direction);
            Vectors.addScaled(-dot(g, d) / curvature, y, direction);
            step.restartIfUphill(direction);
        } else {
            step.restart(direction);
        }
    }
}
