package org.talweg.problems.andrei;

import static org.talweg.problems.shapes.Powers.cube;
import static org.talweg.problems.shapes.Powers.square;

/** The cubic valley of White and Holst, which several problems sum. */
public final class WhiteHolst {
    private WhiteHolst() {}

    /** Returns weight·(b − a³)² + (1 − a)², and writes its derivatives in a and b. */
    public static double term(double weight, double a, double b, double[] slopes) {
        double r = b - cube(a);
        slopes[0] = -6 * weight * a * a * r - 2 * (1 - a);
        slopes[1] = 2 * weight * r;
        return weight * r * r + square(1 - a);
    }
}
