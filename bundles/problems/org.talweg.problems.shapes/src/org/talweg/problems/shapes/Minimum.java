package org.talweg.problems.shapes;

import java.util.function.DoubleUnaryOperator;

/** A problem's minimum as a function of its size. */
public interface Minimum {
    /** 0 at every size. */
    Minimum ZERO = n -> 0;
    /** For a function that is unbounded below, or whose minimum is not known. */
    Minimum NONE = n -> Double.NaN;

    /** The least value of f in n variables, or NaN. */
    double at(int n);

    /** The least value of a function that is unimodal between the bounds, by ternary search. */
    static double between(double low, double high, DoubleUnaryOperator function) {
        double left = low;
        double right = high;
        for (int i = 0; i < 200; i++) {
            double third = (right - left) / 3;
            if (function.applyAsDouble(left + third) < function.applyAsDouble(right - third)) {
                right -= third;
            } else {
                left += third;
            }
        }
        return function.applyAsDouble(left);
    }
}
