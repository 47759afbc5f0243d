package org.talweg.linesearch;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/** The last few values of f, on which a non-monotone search rests. */
public final class RecentValues {
    private final int window;
    private final Deque<Double> recent = new ArrayDeque<>();

    /** Remembers M = {@code window} values besides the latest. */
    public RecentValues(int window) {
        this.window = window;
    }

    /** Adds f_k, and returns max(f_k, …, f_{k−M}). */
    public double highestWith(double value) {
        if (recent.size() > window) {
            recent.removeFirst();
        }
        recent.addLast(value);
        return Collections.max(recent);
    }
}
