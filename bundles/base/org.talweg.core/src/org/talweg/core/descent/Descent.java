package org.talweg.core.descent;

import java.util.OptionalDouble;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;

/**
 * The descent loop of one run.
 *
 * <p>While searches succeed it only alternates rule and search, so a method keeps its published definition. When a
 * search fails it takes the lowest point tried; if that is no lower it begins the rule afresh; if that does not help
 * it gives up.
 */
final class Descent {
    /** x and g of two points, and two directions. */
    static final int VECTORS = 6;

    /** Counted since the last successful search that made real progress. */
    private static final int MOST_FAILURES = 10;
    /** A fall of f by less than this share is no progress. */
    private static final double NEGLIGIBLE_DECREASE = 1e-9;

    private final Run run;
    private final DirectionRule rule;
    private final LineSearch search;
    private final Step step;
    private final Ray ray;
    private final UnboundedProbe probe = new UnboundedProbe();
    private Point current;
    private Point spare;
    private double[] direction;
    private double[] nextDirection;
    private int failures;
    private double valueBeforeFailures;
    private double normBeforeFailures;

    Descent(Run run, DirectionRule rule, LineSearch search) {
        this.run = run;
        this.rule = rule;
        this.search = search;
        current = run.newPoint();
        spare = run.newPoint();
        direction = new double[run.dimension()];
        nextDirection = new double[run.dimension()];
        step = new Step(run, current);
        ray = new Ray(run, rule, step, current);
    }

    void iterate() {
        current.setTolerance(rule.tolerance(0));
        run.accept(current);
        rule.begin(current, direction);
        boolean justBegun = true;
        while (true) {
            ray.aim(current, direction, justBegun ? Double.NaN : rule.knownSlope(), spare);
            switch (search.search(ray)) {
                case SearchResult.Found found -> {
                    take(found.alpha(), true);
                    if (hasFallen() || current.gradientNorm() < normBeforeFailures / 2) {
                        failures = 0;
                    }
                    justBegun = false;
                }
                case SearchResult.Failed failed -> justBegun = recover(failed.cause(), justBegun);
            }
        }
    }

    private void take(double alpha, boolean found) {
        Point reached = ray.reach(alpha, rule.tolerance(step.index() + 1));
        run.accept(reached);
        step.describe(current, reached, direction, alpha);
        rule.next(step, nextDirection);
        step.advance();

        boolean flattened = ray.slopeAtProbe() > ray.origin().slope();
        spare = current;
        current = reached;
        probe.afterStep(flattened, !found, current, alpha, direction, spare);
        double[] used = direction;
        direction = nextDirection;
        nextDirection = used;
    }

    /** Returns whether the rule was begun afresh. */
    private boolean recover(String cause, boolean justBegun) {
        if (failures++ == 0) {
            valueBeforeFailures = current.value();
            normBeforeFailures = current.gradientNorm();
        }
        if (failures >= MOST_FAILURES) {
            throw hasFallen()
                    ? run.giveUp(Reason.LINE_SEARCH_FAILED, "the line search failed " + failures + " times: " + cause)
                    : stall(cause);
        }
        OptionalDouble lowest = ray.lowestStep();
        if (lowest.isPresent()) {
            take(lowest.getAsDouble(), false);
            return false;
        }
        if (justBegun) {
            throw ray.foundOnlyNonFinite()
                    ? run.giveUp(Reason.NOT_FINITE, "the line search found no finite point (" + cause + ")")
                    : stall(cause);
        }
        step.beginCycle();
        rule.begin(current, direction);
        return true;
    }

    private boolean hasFallen() {
        return valueBeforeFailures - current.value() > NEGLIGIBLE_DECREASE * Math.abs(current.value());
    }

    private Error stall(String cause) {
        return run.giveUp(Reason.STALLED, "the run has stalled: no step lowers f any further (" + cause + ")");
    }
}
