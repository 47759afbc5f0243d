package org.talweg.problems.andrei;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.function.IntToDoubleFunction;
import org.talweg.core.Parameters;
import org.talweg.problems.shapes.SeparableSum;
import org.talweg.problems.shapes.Start;
import org.talweg.problems.shapes.Sum;

/** f = Σ (exp x_i − c_i x_i) with c_i &gt; 0, which is least at x_i = ln c_i. */
abstract class ExponentialSum extends SeparableSum {
    private final IntToDoubleFunction coefficient;

    ExponentialSum(Parameters parameters, Start start, IntToDoubleFunction coefficient) {
        super(parameters, start, n -> Sum.over(1, n, i -> least(coefficient.applyAsDouble(i))));
        this.coefficient = coefficient;
    }

    @Override
    protected double term(int i, double x, double[] slope) {
        return tilted(coefficient.applyAsDouble(i), x, slope);
    }

    /** Returns exp x − cx, and writes its derivative. */
    static double tilted(double c, double x, double[] slope) {
        double growth = exp(x);
        slope[0] = growth - c;
        return growth - c * x;
    }

    /** The least value of exp x − cx. */
    static double least(double c) {
        return c * (1 - log(c));
    }
}
