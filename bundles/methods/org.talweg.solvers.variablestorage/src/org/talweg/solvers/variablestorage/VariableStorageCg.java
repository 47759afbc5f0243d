package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.BfgsPairs;

/** {@code vscg}: d = −U(P, s, y) g, where U is the BFGS update and P keeps the first updates since a restart. */
public class VariableStorageCg implements DirectionRule {
    private final int memory;
    private final double tau;
    private final int period;
    private final BfgsPairs updates = new BfgsPairs();
    private double[] product = {};

    /** Creates the rule from its declared parameters. */
    public VariableStorageCg(Parameters parameters) {
        memory = parameters.integer("memory");
        tau = parameters.real("tau");
        period = parameters.integer("period");
    }

    /** v = P₀v, where P₀ is what the stored updates are applied to. */
    void applyInitial(double[] v) {
        // P₀ = I.
    }

    /** Called before P is updated with this step for good. */
    void beforeStoring(Step step, double sy) {
        // The pairs are all there is to P.
    }

    /** Drops the stored updates, at a restart. */
    void restart() {
        updates.clear();
    }

    /** P = I. */
    void reset() {
        updates.clear();
    }

    /** Pv, in a vector that the next call reuses. */
    final double[] precondition(double[] v) {
        Vectors.copy(v, product);
        updates.multiply(product, this::applyInitial);
        return product;
    }

    @Override
    public double storage(int n, int m) {
        return BfgsPairs.storage(memory, n) + 3.0 * n;
    }

    @Override
    public void prepare(Run run) {
        product = new double[run.dimension()];
    }

    @Override
    public final void begin(Point point, double[] direction) {
        reset();
        DirectionRule.super.begin(point, direction);
    }

    @Override
    public final void next(Step step, double[] direction) {
        double sy = dot(step.displacement(), step.gradientChange());
        if (!BfgsPairs.isUsable(sy)) {
            reset();
            step.countSkippedUpdate();
            step.restart(direction);
            return;
        }
        if (updates.size() == memory && isRestartDue(step)) {
            restart();
            step.countRestart();
        }
        boolean stored = updates.size() < memory;
        if (stored) {
            beforeStoring(step, sy);
        }
        updates.add(step.displacement(), step.gradientChange(), sy);
        Vectors.scale(-1, precondition(step.gradient()), direction);
        if (!stored) {
            updates.dropNewest();
        }
        if (step.restartIfUphill(direction)) {
            reset();
        }
    }

    private boolean isRestartDue(Step step) {
        if (period > 0 && (step.index() + 1) % period == 0) {
            return true;
        }
        if (tau == 0) {
            return false;
        }
        double[] p = precondition(step.previousGradient());
        return Math.abs(dot(step.gradient(), p)) >= tau * dot(step.previousGradient(), p);
    }
}
