package org.talweg.problems.shapes;

import java.util.function.IntToDoubleFunction;

/**
 * A running sum that carries its rounding errors along (Knuth's two-sum). Ten million terms are then as accurate as
 * ten, which a line search needs to see a small decrease in a large f.
 */
public final class Sum {
    private double total;
    private double error;

    /** The sum of all the values. */
    public static double of(double[] values) {
        return over(1, values.length, i -> values[i - 1]);
    }

    /** The sum of the terms from {@code first} to {@code last}, both included. */
    public static double over(int first, int last, IntToDoubleFunction term) {
        Sum sum = new Sum();
        for (int i = first; i <= last; i++) {
            sum.add(term.applyAsDouble(i));
        }
        return sum.value();
    }

    /** Replaces each value by the sum of it and all later ones: ∂f/∂x_j from the ∂f/∂S_i, where S_i = x_1 + … + x_i. */
    public static void accumulateBackwards(double[] values) {
        Sum tail = new Sum();
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = tail.add(values[i]).value();
        }
    }

    /** Adds a term, and returns this sum. */
    public Sum add(double term) {
        double next = total + term;
        double absorbed = next - total;
        error += (total - (next - absorbed)) + (term - absorbed);
        total = next;
        return this;
    }

    /** The sum so far. */
    public double value() {
        return Double.isFinite(total) ? total + error : total;
    }
}
