package org.talweg.core.run;

import org.eclipse.jdt.annotation.Nullable;

/** Remembers a point. It needs an array of its own only once the solver moves that point. */
final class SavedPoint {
    private final double[] start;
    private @Nullable Point point;
    private double @Nullable [] saved;
    private double value = Double.NaN;
    private double gradientNorm = Double.NaN;

    /** Stands at the start until a point is marked. */
    SavedPoint(double[] start) {
        this.start = start;
    }

    void mark(Point marked) {
        point = marked;
        value = marked.knownValue();
        gradientNorm = marked.knownGradientNorm();
        marked.watchedBy(this);
    }

    boolean isAt(Point candidate) {
        return point == candidate;
    }

    /** An array of the right length that this bookmark has no use for while it is at a point. */
    double[] vacant() {
        double[] earlier = saved;
        return earlier != null ? earlier : new double[start.length];
    }

    /** Leaves the point, which is about to move, and owns these coordinates of it from now on. */
    void keep(double[] coordinates) {
        saved = coordinates;
        point = null;
    }

    double[] x() {
        Point live = point;
        double[] copy = saved;
        if (live != null) {
            return live.x();
        }
        return copy != null ? copy : start;
    }

    double value() {
        return value;
    }

    double gradientNorm() {
        return gradientNorm;
    }

    Sample sample() {
        return new Sample(x(), value, gradientNorm);
    }
}
