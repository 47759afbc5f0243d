package org.talweg.problems.richards;

import java.util.Arrays;
import java.util.List;
import org.talweg.core.InputException;

/** Mean dry weights of Douglas fir seedlings grown at four spacings: table 5.1 of K.-H. Phua's thesis (1971). */
public final class DouglasFir {
    /** The spacings, in inches. */
    public static final List<Integer> SPACINGS = List.of(2, 4, 6, 12);

    private static final int[] WEEKS = {2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 44};
    /** For 4 inches in week 38 the print has 7.979; only 7.797 gives the thesis's own start and minimum. */
    private static final double[][] WEIGHTS = {
        {
            0.666, 0.516, 0.587, 0.682, 0.639, 0.845, 1.213, 1.373, 1.803, 2.441, 1.988, 2.142, 3.340, 4.494, 3.050,
            4.086, 3.800, 4.856, 3.872, 3.336, 3.652
        },
        {
            0.547, 0.570, 0.721, 0.749, 0.922, 1.261, 1.569, 1.944, 2.504, 4.616, 4.373, 5.521, 7.277, 6.072, 6.789,
            9.799, 8.402, 10.391, 7.797, 9.028, 11.024
        },
        {
            0.715, 0.654, 0.853, 0.671, 1.010, 1.103, 1.700, 2.268, 2.842, 4.666, 4.158, 6.789, 7.765, 7.896, 9.975,
            11.671, 10.571, 15.719, 16.339, 15.629, 14.701
        },
        {
            0.553, 0.575, 0.733, 0.667, 0.680, 0.866, 1.210, 1.794, 2.154, 3.328, 3.725, 4.832, 4.767, 7.129, 7.232,
            6.838, 6.690, 9.083, 9.784, 7.285, 10.462
        }
    };

    private DouglasFir() {}

    /** The week of each observation, as a new array. */
    public static int[] weeks() {
        return WEEKS.clone();
    }

    /**
     * The 21 weights at one spacing, against the time in years since the first of them: t = 7 (week − 2)/365.
     *
     * @throws InputException if the spacing is none of {@link #SPACINGS}
     */
    public static GrowthData atSpacing(int inches) {
        int column = SPACINGS.indexOf(inches);
        if (column < 0) {
            throw new InputException("the firs were grown at spacings of " + SPACINGS + " inches, not " + inches);
        }
        return new GrowthData(
                Arrays.stream(WEEKS)
                        .mapToDouble(week -> 7.0 * (week - WEEKS[0]) / 365)
                        .toArray(),
                WEIGHTS[column]);
    }
}
