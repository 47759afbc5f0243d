package org.talweg.solvers.auto;

import java.util.Optional;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * A search on values alone, by the vertices of parabolas through φ(0), φ′(0) and the latest trial. A value costs 1/n
 * of a differenced gradient, so it pays to improve on a step that is merely acceptable.
 */
final class ParabolaSearch {
    private static final double C1 = 1e-4;
    private static final int MOST_CUTS = 20;
    private static final double DEEPEST_CUT = 0.1;
    private static final double GROWTH = 4;
    /** A vertex within this share of the step is not worth a value. */
    private static final double NEAR_ENOUGH = 0.25;
    /** A change below this share of f may be rounding. */
    private static final double NOISE = 1e-14;

    private Point rival;

    ParabolaSearch(Run run) {
        rival = run.newPoint();
    }

    /**
     * A lower point along the direction, if there is one.
     *
     * @param scratch a point to move; if another is returned, this one has become the search's own
     */
    Optional<Point> along(Point from, double[] direction, double slope, double firstTrial, Point scratch) {
        double noise = NOISE * Math.abs(from.value());
        double alpha = firstTrial;
        for (int cuts = 0; cuts < MOST_CUTS && slope < 0; cuts++) {
            scratch.moveTo(from, alpha, direction);
            if (Vectors.maxDistance(scratch.x(), from.x()) == 0) {
                break;
            }
            double change = scratch.value() - from.value();
            if (cuts == 0 && -alpha * slope < noise && change < noise) {
                // The predicted fall is below the rounding of f, so the step is taken and the next gradient decides.
                return Optional.of(scratch);
            }
            if (change < C1 * alpha * slope) {
                return Optional.of(cuts > 0 ? scratch : improve(from, direction, slope, alpha, scratch));
            }
            double vertex = vertex(slope, alpha, change);
            alpha = vertex < alpha ? Math.max(vertex, DEEPEST_CUT * alpha) : DEEPEST_CUT * alpha;
        }
        return Optional.empty();
    }

    private Point improve(Point from, double[] direction, double slope, double step, Point reached) {
        Point best = reached;
        double alpha = step;
        while (true) {
            double next = Math.min(vertex(slope, alpha, best.value() - from.value()), GROWTH * alpha);
            if (Math.abs(next - alpha) <= NEAR_ENOUGH * alpha) {
                return best;
            }
            rival.moveTo(from, next, direction);
            if (!(rival.value() < best.value())) {
                return best;
            }
            Point beaten = best;
            best = rival;
            rival = beaten;
            alpha = next;
        }
    }

    /** +∞ for a parabola with no minimum. */
    private static double vertex(double slope, double alpha, double change) {
        double rise = change - slope * alpha;
        return rise > 0 ? -alpha * (slope * alpha / (2 * rise)) : Double.POSITIVE_INFINITY;
    }
}
