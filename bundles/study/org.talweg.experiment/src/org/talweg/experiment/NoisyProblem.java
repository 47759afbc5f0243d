package org.talweg.experiment;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.talweg.core.problem.Noisy;
import org.talweg.core.problem.Problem;

/**
 * f and each g_i times its own 1 + σu, with u uniform in [−1, 1). The u are a hash of the seed and x, so a point always
 * gives the same numbers, and asking twice gains a solver nothing.
 */
final class NoisyProblem extends MultipliedProblem implements Noisy {
    /** The increment of SplitMix64. */
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final Problem noiseFree;
    private final double level;
    private final long seed;

    /** Adds noise to {@code visible}, which is {@code noiseFree} itself or that problem with its derivatives hidden. */
    NoisyProblem(Problem visible, Problem noiseFree, double level, long seed) {
        super(visible);
        this.noiseFree = noiseFree;
        this.level = level;
        this.seed = seed;
    }

    @Override
    public Problem truth() {
        return noiseFree;
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return type == Noisy.class ? Optional.of(type.cast(this)) : super.ability(type);
    }

    @Override
    double valueFactor(double[] x) {
        return factor(hash(x));
    }

    @Override
    IntToDoubleFunction gradientFactors(double[] x) {
        long hash = hash(x);
        return i -> factor(mix(hash + (i + 1) * GOLDEN_GAMMA));
    }

    @Override
    double meanFactor() {
        return 1;
    }

    private double factor(long bits) {
        return 1 + level * ((bits >> 11) * 0x1p-52);
    }

    private long hash(double[] x) {
        long hash = mix(seed + GOLDEN_GAMMA);
        for (double coordinate : x) {
            // Adding 0 makes −0 the same point as 0.
            hash = mix(hash + GOLDEN_GAMMA ^ Double.doubleToLongBits(coordinate + 0.0));
        }
        return hash;
    }

    /** The output function of SplitMix64. */
    private static long mix(long bits) {
        long z = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
