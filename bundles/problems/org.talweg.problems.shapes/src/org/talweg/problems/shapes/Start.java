package org.talweg.problems.shapes;

/** A problem's standard start at any size. */
public interface Start {
    /** x_i, with i from 1 to n. */
    double at(int i, int n);

    /** The pattern, repeated to length n. */
    static Start repeating(double... pattern) {
        return (i, n) -> pattern[(i - 1) % pattern.length];
    }
}
