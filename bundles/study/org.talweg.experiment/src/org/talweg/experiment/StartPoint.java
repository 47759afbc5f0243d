package org.talweg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.talweg.core.Numbers;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;

/**
 * Where a run begins.
 *
 * @param pattern numbers to repeat in place of the standard start; empty for the standard one
 * @param scale a factor for the start; as in Moré, Garbow and Hillstrom, a start of 0 becomes all {@code scale}
 * @param perturbation 0 for none, or which of the seeded random starts this is
 * @param seed the experiment's seed
 */
public record StartPoint(List<Double> pattern, double scale, int perturbation, long seed) {
    /** The problem's own start. */
    public static final StartPoint STANDARD = new StartPoint(List.of(), 1, 0, 0);

    /** Each variable of a perturbed start moves by up to this share of max(1, |x_i|). */
    private static final double PERTURBATION = 0.1;

    private static final int LONGEST_LABELLED_PATTERN = 6;

    /** Exactly these numbers. */
    public static StartPoint at(double[] x) {
        return new StartPoint(Arrays.stream(x).boxed().toList(), 1, 0, 0);
    }

    /** The coordinates on that problem. */
    public double[] on(Problem problem) {
        double[] x = problem.start();
        if (!pattern.isEmpty()) {
            Arrays.setAll(x, i -> pattern.get(i % pattern.size()));
        }
        if (scale != 1 && Vectors.maxNorm(x) == 0) {
            Arrays.fill(x, 1);
        }
        Vectors.scale(scale, x, x);
        if (perturbation > 0) {
            // The algorithm of java.util.Random is part of its specification; the odd constant spreads near seeds.
            Random random = new Random((seed * 1_000_003 + perturbation) * 0x9E3779B97F4A7C15L);
            for (int i = 0; i < x.length; i++) {
                x[i] += PERTURBATION * Math.max(1, Math.abs(x[i])) * (2 * random.nextDouble() - 1);
            }
        }
        return x;
    }

    /** A short name that tells the starts of one experiment apart. */
    public String label() {
        String numbers = pattern.stream()
                .limit(LONGEST_LABELLED_PATTERN)
                .map(Numbers::exact)
                .collect(Collectors.joining(", "));
        if (pattern.size() > LONGEST_LABELLED_PATTERN) {
            numbers += ", … #" + Integer.toHexString(pattern.hashCode());
        }
        return (pattern.isEmpty() ? "standard" : "(" + numbers + ")")
                + (scale == 1 ? "" : " × " + Numbers.exact(scale))
                + (perturbation == 0 ? "" : ", perturbed " + perturbation);
    }
}
