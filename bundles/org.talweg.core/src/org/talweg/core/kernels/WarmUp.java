package org.talweg.core.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Exercises kernels on the Vector API until the optimising compiler has turned each one into vector instructions. */
final class WarmUp {
    /** Short calls make a method hot at the least cost. The odd length exercises the tail too. */
    private static final int EXERCISE_LENGTH = 35;

    private static final int EXERCISES = 500;
    private static final int TIMED_LENGTH = 512;
    private static final int TIMINGS = 3;
    /** A compiled kernel takes less than the scalar one, and one that is not compiled over five times as long. */
    private static final int MOST_SLOWDOWN = 2;
    /** Rounds are counted rather than seconds, so that a busy machine comes to the same choice. */
    private static final int MOST_ROUNDS = 1000;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(5);

    private WarmUp() {}

    private interface Call {
        void on(Kernels kernels, double[] v);
    }

    /** Returns whether all the kernels became fast. */
    static boolean makesFast(Kernels simd) {
        List<Call> slow = new ArrayList<>(List.of(
                (k, v) -> k.combineDot(new Kernels.Combination(1, 1, v, 1, v, v), v, 0, v.length),
                (k, v) -> k.dot(v, 0, v, 0, v.length),
                (k, v) -> k.maxNorm(v, 0, v.length),
                (k, v) -> k.differenceDot(v, v, v, 0, v.length),
                (k, v) -> k.differencesDot(v, v, v, v, 0, v.length),
                (k, v) -> k.addSymmetric(new Kernels.RankTwo(1, 1, 1, v, v), 0, v)));
        Kernels scalar = new ScalarKernels();
        double[] exercised = new double[EXERCISE_LENGTH];
        double[] timed = new double[TIMED_LENGTH];
        for (int round = 0; round < MOST_ROUNDS && !slow.isEmpty(); round++) {
            for (Call call : slow) {
                for (int i = 0; i < EXERCISES; i++) {
                    call.on(simd, exercised);
                    call.on(scalar, exercised);
                }
            }
            LockSupport.parkNanos(PAUSE);
            slow.removeIf(call -> nanos(call, simd, timed) <= MOST_SLOWDOWN * nanos(call, scalar, timed));
        }
        return slow.isEmpty();
    }

    private static long nanos(Call call, Kernels kernels, double[] v) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TIMINGS; i++) {
            long began = System.nanoTime();
            call.on(kernels, v);
            least = Math.min(least, System.nanoTime() - began);
        }
        return least;
    }
}
