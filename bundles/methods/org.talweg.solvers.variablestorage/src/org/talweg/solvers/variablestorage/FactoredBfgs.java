package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.internal.Directions;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.BfgsPairs;

/** d = −ZZᵀg, where each update of Z stretches the columns that are shorter than the least ‖s‖ / √(s·y) so far. */
public abstract class FactoredBfgs implements DirectionRule {
    private final boolean rescale;
    private InitialFactor initial;
    private Factor factor = new DenseFactor(0);
    /** Zᵀg at the latest iterate. */
    private double[] c = {};

    private double sigma;
    private long stored;

    FactoredBfgs(Parameters parameters) {
        rescale = parameters.flag("rescale");
        initial = InitialFactor.of(parameters.text("z0"), parameters.real("mu"));
    }

    /** How Z is held. */
    abstract Factor newFactor(Run run);

    /** Learns from a step with s·y &gt; 0, and writes Hg. */
    abstract void updateAndMultiply(Step step, double sy, double[] hg);

    final Factor factor() {
        return factor;
    }

    final double[] coordinates() {
        return c;
    }

    /** The updates made since Z was Z₀. */
    final long stored() {
        return stored;
    }

    /** Updates Z for good, and writes ZZᵀg. */
    final void storeAndMultiply(Step step, double sy, double[] hg) {
        sigma = Math.min(sigma, Vectors.norm(step.displacement()) / Math.sqrt(sy));
        factor.update(step.displacement(), step.gradientChange(), c, rescale ? sigma : 0);
        stored++;
        factor.multiply(step.gradient(), c, hg);
    }

    @Override
    public void prepare(Run run) {
        factor = newFactor(run);
        c = new double[run.dimension()];
    }

    @Override
    public final void begin(Point point, double[] direction) {
        sigma = Double.POSITIVE_INFINITY;
        stored = 0;
        InitialFactor tried = initial;
        initial = tried.fallback();
        factor.reset(tried);
        factor.multiply(point.gradient(), c, direction);
        Vectors.scale(-1, direction, direction);
        if (tried.scalar().isEmpty() && !Directions.isDownhill(point.gradient(), direction)) {
            begin(point, direction);
        }
    }

    @Override
    public final void next(Step step, double[] direction) {
        double sy = dot(step.displacement(), step.gradientChange());
        if (BfgsPairs.isUsable(sy)) {
            updateAndMultiply(step, sy, direction);
        } else {
            step.countSkippedUpdate();
            factor.multiply(step.gradient(), c, direction);
        }
        Vectors.scale(-1, direction, direction);
        if (step.restartIfUphill(direction)) {
            begin(step.point(), direction);
        }
    }
}
