package org.talweg.analysis.inference;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction, which bounds the chance of any false finding among several tests. */
public final class Holm {
    private Holm() {}

    /** The k-th smallest of m values is multiplied by m − k + 1, and raised to the one before it. */
    public static double[] adjust(double[] p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int k = 0; k < p.length; k++) {
            floor = Math.clamp((p.length - k) * p[rising.get(k)], floor, 1);
            adjusted[rising.get(k)] = floor;
        }
        return adjusted;
    }
}
