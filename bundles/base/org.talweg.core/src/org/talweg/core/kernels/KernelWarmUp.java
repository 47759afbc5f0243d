package org.talweg.core.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Exercises kernels on the Vector API until the optimising compiler has turned each one into vector instructions. */
final class KernelWarmUp {
    /** The compiler unrolls a loop only if it has seen it run long. The odd length exercises the tail too. */
    private static final int LENGTH = 259;

    /**
     * The first rounds make enough calls to trigger compilation. Later rounds only measure, which keeps the methods in
     * the compiler's queue.
     */
    private static final int BUSY_ROUNDS = 8;

    private static final int BUSY_CALLS = 100;
    private static final int TIMINGS = 2;
    private static final int CALLS_A_TIMING = 8;
    /** A compiled kernel takes up to twice as long as a scalar a·b, and one that is not over ten times. */
    private static final int MOST_SLOWDOWN = 5;
    /** Rounds are counted rather than seconds, so that a busy machine comes to the same choice. */
    private static final int MOST_ROUNDS = 500;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(15);

    private static final Call DOT = (k, v) -> k.dot(v, 0, v, 0, v.length);

    private KernelWarmUp() {}

    private interface Call {
        void on(Kernels kernels, double[] v);
    }

    /** Returns whether all the kernels became fast. */
    static boolean makesFast(Kernels simd) {
        List<Call> slow = new ArrayList<>(List.of(
                (k, v) -> k.combineDot(new Kernels.Combination(1, 1, v, 1, v, v), v, 0, v.length),
                DOT,
                (k, v) -> k.fourDots(new double[][] {v, v, v, v}, 0, v, 0, v.length, new double[4]),
                (k, v) -> k.maxNorm(v, 0, v.length),
                (k, v) -> k.differenceDot(v, v, v, 0, v.length),
                (k, v) -> k.differencesDot(v, v, v, v, 0, v.length),
                (k, v) -> k.addSymmetric(new Kernels.RankTwo(1, 1, 1, v, v), 0, v)));
        Kernels scalar = new ScalarKernels();
        double[] zeros = new double[LENGTH];
        for (int round = 0; round < MOST_ROUNDS && !slow.isEmpty(); round++) {
            int calls = round < BUSY_ROUNDS ? BUSY_CALLS : 0;
            for (Call call : slow) {
                for (int i = 0; i < calls; i++) {
                    call.on(simd, zeros);
                    DOT.on(scalar, zeros);
                }
            }
            LockSupport.parkNanos(PAUSE);
            long allowed = MOST_SLOWDOWN * nanos(DOT, scalar, zeros);
            slow.removeIf(call -> nanos(call, simd, zeros) <= allowed);
        }
        return slow.isEmpty();
    }

    private static long nanos(Call call, Kernels kernels, double[] v) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TIMINGS; i++) {
            long began = System.nanoTime();
            // Several calls, for a clock that is coarser than one.
            for (int j = 0; j < CALLS_A_TIMING; j++) {
                call.on(kernels, v);
            }
            least = Math.min(least, System.nanoTime() - began);
        }
        return least;
    }
}
