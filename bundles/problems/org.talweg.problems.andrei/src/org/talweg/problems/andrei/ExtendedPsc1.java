package org.talweg.problems.andrei;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.talweg.core.Parameters;
import org.talweg.problems.shapes.PairSum;
import org.talweg.problems.shapes.Start;

/** {@code extended-psc1}: f = Σ over pairs (a, b) of (a² + b² + ab)² + sin² a + cos² b. */
public final class ExtendedPsc1 extends PairSum {
    /** Found numerically, at ±(−0.15544, 0.69456). */
    private static final double PAIR_MINIMUM = 0.773199056492924;

    /** Creates the problem from its size and declared parameters. */
    public ExtendedPsc1(Parameters parameters) {
        super(parameters, Start.repeating(3, 0.1), n -> n / 2 * PAIR_MINIMUM);
    }

    @Override
    protected double term(double a, double b, double[] slopes) {
        double sine = sin(a);
        double cosine = cos(b);
        double value = quartic(a, b, slopes) + sine * sine + cosine * cosine;
        slopes[0] += sin(2 * a);
        slopes[1] -= sin(2 * b);
        return value;
    }

    /** (a² + b² + ab)², which {@link GeneralizedPsc1} shares. */
    static double quartic(double a, double b, double[] slopes) {
        double q = a * a + b * b + a * b;
        slopes[0] = 2 * q * (2 * a + b);
        slopes[1] = 2 * q * (a + 2 * b);
        return q * q;
    }
}
