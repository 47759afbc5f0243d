package org.talweg.problems.literature;

import static org.talweg.problems.shapes.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.Minimum;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;

/** f = Σ p((x_i − 1)²) + q((x_i² − ¼)²). Each term is least between ½ and 1, where it is convex. */
abstract class TwoPenalties extends SeparableSum {
    private final Penalty first;
    private final Penalty second;

    /** A rising convex function of a square, with its derivative. */
    record Penalty(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        static final Penalty PLAIN = weighted(1);
        static final Penalty EXPONENTIAL = new Penalty(StrictMath::exp, StrictMath::exp);

        static Penalty weighted(double weight) {
            return new Penalty(t -> weight * t, t -> weight);
        }
    }

    TwoPenalties(Parameters parameters, Start start, Penalty first, Penalty second) {
        super(parameters, start, n -> n * Minimum.between(0.5, 1, x -> value(first, second, x)));
        this.first = first;
        this.second = second;
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        double r = x - 1;
        double s = x * x - 0.25;
        slope[0] = 2 * r * first.slope().applyAsDouble(r * r)
                + 4 * x * s * second.slope().applyAsDouble(s * s);
        return value(first, second, x);
    }

    private static double value(Penalty first, Penalty second, double x) {
        return first.value().applyAsDouble(square(x - 1)) + second.value().applyAsDouble(square(x * x - 0.25));
    }
}
