package org.talweg.solvers.cg;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.BfgsPairs;
import org.talweg.solvers.quasinewton.LimitedMemoryBfgs;

/**
 * {@code cg-limited-memory}: W. W. Hager and H. Zhang, SIAM J. Optim. 23 (2013) 2150–2168. On a quadratic each gradient
 * is orthogonal to all earlier directions. When one falls into the span of the latest instead, L-BFGS minimises over
 * that span until the gradient points out of it again. Coordinates in the span are "reduced".
 */
public final class LimitedMemoryCg implements DirectionRule {
    private final int memory;
    private final double eta;
    private final double enter;
    private final double leave;
    private final DirectionRule whole;
    private final BfgsPairs pairs = new BfgsPairs();
    private RecentSpan span = new RecentSpan(0, 0);
    private double[] reducedG = {};
    private double[] reducedS = {};
    private double[] reducedY = {};
    private double[] reducedD = {};
    private boolean spansEverything;
    private boolean inSubspace;
    private double gamma = 1;

    /** Creates the rule from its declared parameters. */
    public LimitedMemoryCg(Parameters parameters) {
        memory = parameters.integer("memory");
        eta = parameters.real("eta");
        enter = parameters.real("enter");
        leave = parameters.real("leave");
        if (enter >= leave) {
            throw new InputException(
                    "enter = " + Numbers.exact(enter) + " must be less than leave = " + Numbers.exact(leave));
        }
        whole = new LimitedMemoryBfgs(memory, true);
    }

    @Override
    public double storage(int n, int m) {
        return n <= memory ? whole.storage(n, m) : (memory + 1.0) * n + 3.0 * memory * memory;
    }

    @Override
    public void prepare(Run run) {
        spansEverything = run.dimension() <= memory;
        if (spansEverything) {
            whole.prepare(run);
            return;
        }
        span = new RecentSpan(memory, run.dimension());
        reducedG = new double[memory];
        reducedS = new double[memory];
        reducedY = new double[memory];
        reducedD = new double[memory];
    }

    @Override
    public void begin(Point point, double[] direction) {
        span.clear();
        inSubspace = false;
        whole.begin(point, direction);
    }

    @Override
    public void next(Step step, double[] direction) {
        if (spansEverything) {
            whole.next(step, direction);
            return;
        }
        double[] g = step.gradient();
        if (!inSubspace) {
            span.add(step.direction());
        }
        span.project(g, reducedG);
        // (dist(g, span) / ‖g‖)²
        double outside = 1 - dot(reducedG, reducedG) / dot(g, g);
        if (!inSubspace && outside > enter * enter) {
            conjugateStep(step, direction);
        } else {
            reducedNewtonStep(step);
            inSubspace = outside < leave * leave;
            if (inSubspace) {
                Arrays.fill(direction, 0);
            } else {
                leavingStep(step, direction);
            }
            span.addTo(reducedD, direction);
        }
        if (step.restartIfUphill(direction)) {
            span.clear();
            inSubspace = false;
        }
    }

    private void conjugateStep(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double dy = dot(d, y);
        double beta = (dot(y, g) - dot(y, y) / dy * dot(d, g)) / dy;
        Vectors.combine(-1, g, Math.max(beta, eta * dot(d, step.previousGradient()) / dot(d, d)), d, direction);
    }

    /** Updates Ĥ with the last step, and sets d̂ = −Ĥĝ. */
    private void reducedNewtonStep(Step step) {
        if (!inSubspace) {
            pairs.clear();
            gamma = step.alpha();
        }
        span.project(step.displacement(), reducedS);
        span.project(step.gradientChange(), reducedY);
        double sy = dot(reducedS, reducedY);
        if (BfgsPairs.isUsable(sy)) {
            if (pairs.size() == memory) {
                pairs.dropOldest();
            }
            pairs.add(reducedS, reducedY, sy);
            gamma = sy / dot(reducedY, reducedY);
        } else {
            step.countSkippedUpdate();
        }
        Vectors.scale(-1, reducedG, reducedD);
        pairs.multiply(reducedD, q -> Vectors.scale(gamma, q, q));
    }

    /** One step preconditioned by Ĥ in the span and by σI outside it. The caller adds Zd̂. */
    private void leavingStep(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] d = step.direction();
        double[] y = step.gradientChange();
        double dy = dot(d, y);
        double yy = dot(y, y);
        double sigma = step.alpha() * dy / yy;
        double outerYg = dot(y, g) - dot(reducedY, reducedG);
        double outerYy = yy - dot(reducedY, reducedY);
        double beta = sigma * (outerYg - outerYy / dy * dot(d, g)) / dy;
        double least = eta * dot(step.displacement(), step.previousGradient()) / dy;
        Vectors.combine(-sigma, g, Math.max(beta, least), d, direction);
        Vectors.addScaled(sigma, reducedG, reducedD);
    }
}
