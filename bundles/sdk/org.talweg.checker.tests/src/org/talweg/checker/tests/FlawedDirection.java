package org.talweg.checker.tests;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;

/** Steepest descent, with one of the mistakes that authors make. */
public final class FlawedDirection implements DirectionRule {
    private final String flaw;

    public FlawedDirection(Parameters parameters) {
        flaw = parameters.text("flaw");
    }

    @Override
    public void begin(Point point, double[] direction) {
        Vectors.scale("uphill".equals(flaw) ? 1 : -1, point.gradient(), direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        for (int i = "skips-first".equals(flaw) && g.length > 1 ? 1 : 0; i < g.length; i++) {
            direction[i] = "uphill".equals(flaw) ? g[i] : -g[i];
        }
    }
}
