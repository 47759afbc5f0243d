package org.talweg.runner;

/**
 * How runs are carried out. None of this changes a number but the times.
 *
 * @param threads how many go at once
 * @param isolated whether they go to worker processes, where the product can start those
 * @param hangSeconds how long a run in a worker may go without an evaluation
 * @param warmUp whether a worker repeats its first short runs until their code is compiled
 */
public record RunOptions(int threads, boolean isolated, double hangSeconds, boolean warmUp) {
    /** The usual {@link #hangSeconds}. */
    public static final int STANDARD_HANG_SECONDS = 600;

    /** The usual options on that many threads. */
    public static RunOptions on(int threads) {
        return new RunOptions(threads, true, STANDARD_HANG_SECONDS, true);
    }
}
