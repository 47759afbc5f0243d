package org.talweg.problems.richards;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;

/**
 * Causton's estimate of a Richards curve, as in the program listing of Phua's thesis (1971). The curve's relative
 * growth rate R = (k/ν)(1 − (W/A)^ν) is a straight line in W^ν, so a scan over ν looks for the straightest.
 */
public final class CaustonStart {
    /** ν runs over 1.0, 1.1, … 20. */
    private static final int FIRST_TENTHS = 10;

    private static final int LAST_TENTHS = 200;
    /** Three interior points are the fewest that can miss a line. */
    private static final int FEWEST_TIMES = 5;

    private final double[] times;
    /** In units of the largest, so that W^ν cannot overflow. */
    private final double[] weights;

    private final double[] growthRates;
    private final double unit;

    private CaustonStart(GrowthData data) {
        double[] t = data.times();
        double[] w = data.weights();
        double[] logs = data.logWeights();
        unit = Vectors.maxNorm(w);
        times = Arrays.copyOfRange(t, 1, t.length - 1);
        weights = Arrays.copyOfRange(w, 1, t.length - 1);
        Arrays.setAll(weights, i -> weights[i] / unit);
        growthRates = new double[times.length];
        Arrays.setAll(growthRates, i -> (logs[i + 2] - logs[i]) / (t[i + 2] - t[i]));
    }

    /**
     * A curve from which to start a fit. Observations at the same time are pooled first.
     *
     * @throws InputException if there are too few times, or the data do not grow towards a limit
     */
    public static RichardsCurve of(GrowthData data) {
        GrowthData pooled = data.pooled();
        if (pooled.size() < FEWEST_TIMES) {
            throw new InputException("Causton's start needs observations at " + FEWEST_TIMES
                    + " different times or more, not " + pooled.size());
        }
        return new CaustonStart(pooled).scan();
    }

    /** Stops at the first ν that fits worse than the one before, and keeps it, as the listing does. */
    private RichardsCurve scan() {
        double[] powers = new double[weights.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int tenths = FIRST_TENTHS; tenths <= LAST_TENTHS; tenths++) {
            double nu = tenths / 10.0;
            Arrays.setAll(powers, i -> StrictMath.pow(weights[i], nu));
            StraightLine line = StraightLine.fit(powers, growthRates);
            double residualSum = line.residualSum(powers, growthRates);
            if (residualSum > previous) {
                return curve(nu, line);
            }
            previous = residualSum;
        }
        throw failure("no ν from 1 to 20 suits their growth rates best");
    }

    private RichardsCurve curve(double nu, StraightLine line) {
        double k = line.intercept() * nu;
        if (!(k > 0)) {
            throw failure("the weights do not grow while they are small");
        }
        double asymptote = StrictMath.pow(-line.intercept() / line.slope(), 1 / nu);
        if (!(line.slope() < 0 && Double.isFinite(asymptote * unit))) {
            throw failure("growth does not slow down as the weight rises");
        }
        double[] betas = IntStream.range(0, times.length)
                .filter(i -> weights[i] < asymptote)
                .mapToDouble(i -> logOfExpm1(nu * StrictMath.log(asymptote / weights[i])) + k * times[i])
                .filter(Double::isFinite)
                .toArray();
        if (betas.length == 0) {
            throw failure("no weight lies below the estimated limit " + Numbers.brief(asymptote * unit));
        }
        return new RichardsCurve(asymptote * unit, nu, StraightLine.mean(betas), -k);
    }

    /** ln(e^z − 1), without overflow. */
    private static double logOfExpm1(double z) {
        return z + StrictMath.log(-StrictMath.expm1(-z));
    }

    private static InputException failure(String cause) {
        return new InputException("Causton's start fails on these data: " + cause);
    }
}
