package org.talweg.solvers.quasinewton;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.run.Point;

/** {@code lbfgs}: H is γI updated by BFGS with the newest pairs (s, y), applied by the two-loop recursion. */
public final class LimitedMemoryBfgs implements DirectionRule {
    /** Up to here q stays in the nearest cache, and {@link PairProducts} gains little. */
    private static final int LONGEST_PLAIN = 4096;
    /** With more pairs the vectors are nearly dependent, and the form on inner products loses accuracy. */
    private static final int MOST_PAIRS_ON_PRODUCTS = 50;

    private final int memory;
    private final boolean scale;
    private final BfgsPairs pairs = new BfgsPairs();
    private final PairProducts products = new PairProducts(pairs);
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
    public int stepVectors() {
        return 0;
    }

    @Override
    public void begin(Point point, double[] direction) {
        pairs.clear();
        gamma = 1;
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public double openingStep(Point start, double[] direction) {
        // Unscaled, the method equals bfgs until its memory is full, so its first step must be that of bfgs.
        return scale ? Opening.step(start, start.gradient(), direction) : Double.NaN;
    }

    @Override
    public void next(Step step, double[] direction) {
        // Without γ the terms of the direction may differ in size by any factor, and cancel.
        boolean onProducts = scale && direction.length > LONGEST_PLAIN && memory <= MOST_PAIRS_ON_PRODUCTS;
        remember(step, onProducts);
        double product = onProducts ? products.descend(gamma, step.gradient(), direction) : Double.NaN;
        if (!(product < 0 && Double.isFinite(product))) {
            product = pairs.descend(gamma, step.gradient(), direction);
        }
        slope = step.restartIfUphill(direction, product) ? Double.NaN : product;
    }

    @Override
    public double knownSlope() {
        return slope;
    }

    private void remember(Step step, boolean onProducts) {
        double sy = step.curvature();
        if (!BfgsPairs.isUsable(sy)) {
            step.countSkippedUpdate();
            if (onProducts) {
                products.skip(step);
            }
            return;
        }
        if (pairs.size() == memory) {
            pairs.dropOldest();
        }
        double yy = pairs.add(step, sy);
        gamma = scale ? sy / yy : 1;
        if (onProducts) {
            products.add(step, sy, yy);
        }
    }
}
