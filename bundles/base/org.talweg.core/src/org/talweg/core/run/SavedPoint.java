package org.talweg.core.run;

import org.eclipse.jdt.annotation.Nullable;

/** Remembers a point. It refers to the solver's own object, and copies the coordinates only when that moves. */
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
        marked.addSavedPoint(this);
    }

    boolean isAt(Point candidate) {
        return point == candidate;
    }

    /** An array of length n that holds nothing of value while this refers to a live point. */
    double[] spareArray() {
        double[] earlier = saved;
        return earlier != null ? earlier : new double[start.length];
    }

    /** Stops referring to the point, which is about to move, and keeps this array of its coordinates. */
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
