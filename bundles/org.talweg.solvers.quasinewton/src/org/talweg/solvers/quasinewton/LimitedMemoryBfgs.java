package org.talweg.solvers.quasinewton;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;

/** {@code lbfgs}: H is γI updated by BFGS with the newest pairs (s, y), applied by the two-loop recursion. */
public final class LimitedMemoryBfgs implements DirectionRule {
    private final int memory;
    private final boolean scale;
    private final BfgsPairs pairs = new BfgsPairs();
    private double gamma = 1;
    private double slope = Double.NaN;

    /** Creates the rule from its declared parameters. */
    public LimitedMemoryBfgs(Parameters parameters) {
        this(parameters.integer("memory"), parameters.flag("scale"));
    }

    /** Keeps {@code memory} pairs; γ = s·y / y·y of the newest if {@code scale}, else 1. */
    public LimitedMemoryBfgs(int memory, boolean scale) {
        this.memory = memory;
        this.scale = scale;
    }

    @Override
    public double storage(int n, int m) {
        return BfgsPairs.storage(memory, n);
    }

    @Override
    public void begin(Point point, double[] direction) {
        pairs.clear();
        gamma = 1;
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public double openingStep(Point start, double[] direction) {
        // Unscaled, the method is bfgs until its memory overflows, and so must open as that does.
        return scale ? Opening.step(start, start.gradient(), direction) : Double.NaN;
    }

    @Override
    public void next(Step step, double[] direction) {
        remember(step);
        double product = pairs.descend(gamma, step.gradient(), direction);
        slope = step.restartIfUphill(direction, product) ? Double.NaN : product;
    }

    @Override
    public double knownSlope() {
        return slope;
    }

    private void remember(Step step) {
        double sy = step.curvature();
        if (!BfgsPairs.isUsable(sy)) {
            step.countSkippedUpdate();
            return;
        }
        if (pairs.size() == memory) {
            pairs.dropOldest();
        }
        double yy = pairs.add(step, sy);
        gamma = scale ? sy / yy : 1;
    }
}
