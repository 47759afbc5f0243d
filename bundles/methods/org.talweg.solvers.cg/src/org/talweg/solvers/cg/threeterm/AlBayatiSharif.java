package org.talweg.solvers.cg.threeterm;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** {@code cg-sharif3}: the direction of {@link AlBayatiAltae} with three restart tests, scaled by s·y / y·y. */
public final class AlBayatiSharif extends AlBayatiAltae {
    private final double gammaMin;
    private final double gammaMax;
    private final boolean restart;
    private final double eta;
    private final double lambda;
    private final double omega;

    /** Creates the rule from its declared parameters. */
    public AlBayatiSharif(Parameters parameters) {
        gammaMin = parameters.real("gamma_min");
        gammaMax = parameters.real("gamma_max");
        restart = parameters.flag("restart");
        eta = parameters.real("eta");
        lambda = parameters.real("lambda");
        omega = parameters.real("omega");
        if (gammaMin > gammaMax) {
            throw new InputException("gamma_min = " + Numbers.exact(gammaMin) + " must not exceed gamma_max = "
                    + Numbers.exact(gammaMax));
        }
    }

    @Override
    public void next(Step step, double[] direction) {
        double[] g = step.gradient();
        double[] y = step.gradientChange();
        double gy = dot(g, y);
        double gg = dot(g, g);
        if (restart && (gy < 0 || gy > eta * gg || lambda * gg > omega)) {
            step.restart(direction);
        } else {
            super.next(step, direction);
        }
        double gamma = dot(step.displacement(), y) / dot(y, y);
        Vectors.scale(gamma > 0 ? Math.clamp(gamma, gammaMin, gammaMax) : 1, direction, direction);
    }
}
