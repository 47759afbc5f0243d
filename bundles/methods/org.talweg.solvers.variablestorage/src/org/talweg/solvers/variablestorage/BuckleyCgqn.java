package org.talweg.solvers.variablestorage;

import static org.talweg.core.math.Vectors.dot;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.internal.Directions;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.BfgsPairs;

/** {@code buckley-cgqn}: Polak–Ribière steps preconditioned by H, with a BFGS update of H at each restart. */
public final class BuckleyCgqn implements DirectionRule {
    /** The share of the slope −g·Hg that the term β d may cancel. */
    private static final double MOST_SLOPE_LOST = 0.2;

    private final double rho;
    private final int memory;
    private final BfgsPairs updates = new BfgsPairs();
    private Optional<Run> run = Optional.empty();
    private double[] hg = {};
    /** g_k·Hg_k with the current H. */
    private double previousGhg;

    /** Creates the rule from its declared parameters. */
    public BuckleyCgqn(Parameters parameters) {
        rho = parameters.real("rho");
        memory = parameters.integer("memory");
    }

    @Override
    public double storage(int n, int m) {
        return BfgsPairs.storage(memory, n) + n;
    }

    @Override
    public void prepare(Run started) {
        run = Optional.of(started);
        hg = new double[started.dimension()];
    }

    @Override
    public void begin(Point point, double[] direction) {
        updates.clear();
        quasiNewtonStep(point.gradient(), direction);
    }

    /** β (d_k·g) ≤ 0.2 g·Hg, so that a conjugate gradient step goes downhill. With rho ≤ 0 there is no such step. */
    @Override
    public boolean admits(Step candidate) {
        if (rho <= 0) {
            return true;
        }
        double ghg = precondition(candidate.gradient());
        return !(beta(candidate) * dot(candidate.direction(), candidate.gradient()) > MOST_SLOPE_LOST * ghg);
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double ghg = precondition(g);
        if (Math.abs(dot(step.previousGradient(), hg)) < rho * ghg) {
            Vectors.combine(-1, hg, beta(step), step.direction(), direction);
            if (Directions.isDownhill(g, direction)) {
                previousGhg = ghg;
                return;
            }
        }
        update(step);
        quasiNewtonStep(g, direction);
        if (step.restartIfUphill(direction)) {
            begin(step.point(), direction);
        }
    }

    private void update(Step step) {
        double sy = dot(step.displacement(), step.gradientChange());
        boolean usable = BfgsPairs.isUsable(sy);
        if (!usable || updates.size() == memory) {
            updates.clear();
            step.countRestart();
        }
        if (usable) {
            updates.add(step.displacement(), step.gradientChange(), sy);
            run.orElseThrow().tally("updates");
        } else {
            step.countSkippedUpdate();
        }
    }

    private void quasiNewtonStep(double[] g, double[] direction) {
        previousGhg = precondition(g);
        Vectors.scale(-1, hg, direction);
    }

    private double beta(Step step) {
        return dot(step.gradientChange(), hg) / previousGhg;
    }

    /** Forms Hg, and returns g·Hg. */
    private double precondition(double[] g) {
        Vectors.copy(g, hg);
        updates.multiply(hg, unchanged -> {});
        return dot(g, hg);
    }
}
