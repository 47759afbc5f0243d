package org.talweg.solvers.cg.hybrid;

import static org.talweg.core.math.Vectors.dot;

import java.util.Optional;
import org.talweg.core.Parameters;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * {@code cg-hpf}: d⁺ = −g + β p, where p is the part of d orthogonal to g, and β is Polak and Ribière's or else
 * Fletcher and Reeves's.
 */
public final class ProjectedHybrid implements DirectionRule {
    private final boolean storey;
    private final double probeDistance;
    private Optional<Point> nearby = Optional.empty();

    /** Creates the rule from its declared parameters. */
    public ProjectedHybrid(Parameters parameters) {
        storey = "storey".equals(parameters.text("switch"));
        probeDistance = Math.sqrt(parameters.real("zeta"));
    }

    @Override
    public double storage(int n, int m) {
        return storey ? 0 : 2.0 * n;
    }

    @Override
    public int stepVectors() {
        return 0;
    }

    @Override
    public void prepare(Run run) {
        if (!storey) {
            nearby = Optional.of(run.newPoint());
        }
    }

    @Override
    public void next(Step step, double[] direction) {
        int n = direction.length;
        if (n > 2 && step.stepsSinceRestart() >= n) {
            step.restart(direction);
            return;
        }
        double[] g = step.gradient();
        double[] d = step.direction();
        double gg = dot(g, g);
        double previousSquare = dot(step.previousGradient(), step.previousGradient());
        double[] p = direction;
        Vectors.combine(1, d, -dot(g, d) / gg, g, p);

        double fletcherReeves = gg / previousSquare;
        double beta = storey
                ? storeySwitch(step.gradientChangeDot(g) / previousSquare, fletcherReeves)
                : printedSwitch(step, p, fletcherReeves);
        Vectors.combine(-1, g, beta, p, direction);
        // g·d⁺ = −g·g, so this catches only overflow and rounding.
        step.restartIfUphill(direction);
    }

    private static double storeySwitch(double polakRibiere, double fletcherReeves) {
        return polakRibiere >= 0 && polakRibiere <= fletcherReeves ? polakRibiere : fletcherReeves;
    }

    /** β_PR = g·(g − h) / h·g_k, with h the gradient a little way back along p, if 0 &lt; β_PR ≤ β_FR − √β_FR. */
    private double printedSwitch(Step step, double[] p, double fletcherReeves) {
        double limit = fletcherReeves - Math.sqrt(fletcherReeves);
        double length = limit > 0 ? Vectors.norm(p) : 0;
        if (length == 0) {
            return fletcherReeves;
        }
        Point point = nearby.orElseThrow();
        point.moveTo(step.point(), -Math.min(1, probeDistance / length), p);
        double[] h = point.gradient();
        double polakRibiere =
                Vectors.differenceDot(step.gradient(), h, step.gradient()) / dot(h, step.previousGradient());
        return polakRibiere > 0 && polakRibiere <= limit ? polakRibiere : fletcherReeves;
    }
}
