package org.talweg.explore;

import org.talweg.results.TracePoint;

/**
 * An iterate of a replay, with the step that led to it. What is not known is NaN.
 *
 * @param trace its number, value and gradient norm, and the work so far
 * @param restarts the restarts before that step
 * @param distance the step's Euclidean length
 * @param alpha the α that the line search found for it
 * @param angle the step's angle to −g at its beginning, in degrees
 * @param across the iterate's horizontal coordinate in the plane of the contours
 * @param up its vertical one; with one variable, f
 */
public record ReplayedIterate(
        TracePoint trace, long restarts, double distance, double alpha, double angle, double across, double up) {
    /** The iterate's number; 0 for the start. */
    public long iteration() {
        return trace.iteration();
    }
}
