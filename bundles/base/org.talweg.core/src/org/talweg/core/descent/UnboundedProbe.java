package org.talweg.core.descent;

import org.talweg.core.run.Point;

/**
 * Looks far along a direction on which f keeps falling without flattening. A search that never lengthens its steps
 * would otherwise walk down f = x for the whole budget. The evaluations are counted, the iterates are untouched, and
 * it is the referee that calls a value unbounded.
 */
public final class UnboundedProbe {
    private static final double GROWTH = 100;
    private static final int MOST_PROBES = 60;

    private long straightSteps;
    /** Doubles after each probe, so that a long concave slope costs few of them. */
    private long stepsBeforeProbe = 20;

    /**
     * Notes a step of {@code alpha direction} that ended at {@code point}, and probes beyond it if it is time.
     *
     * @param flattened whether the slope along the direction rose over the step
     * @param scratch a point that may be moved
     */
    public void afterStep(
            boolean flattened, boolean searchFailed, Point point, double alpha, double[] direction, Point scratch) {
        straightSteps = flattened ? 0 : straightSteps + 1;
        if (straightSteps >= stepsBeforeProbe) {
            stepsBeforeProbe *= 2;
        } else if (flattened || !searchFailed) {
            return;
        }
        double lowest = point.value();
        double reach = alpha;
        for (int i = 0; i < MOST_PROBES; i++) {
            reach *= GROWTH;
            scratch.moveTo(point, reach, direction);
            if (!(scratch.value() <= lowest)) {
                return;
            }
            lowest = scratch.value();
        }
    }
}
