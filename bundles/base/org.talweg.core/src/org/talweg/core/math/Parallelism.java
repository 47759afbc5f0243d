package org.talweg.core.math;

import java.util.function.Supplier;

/** How many threads the kernels of {@link Vectors} may use for the calling thread's work. One, unless asked. */
public final class Parallelism {
    private static final ThreadLocal<Integer> THREADS = ThreadLocal.withInitial(() -> 1);

    private Parallelism() {}

    /** Does the work with up to that many threads in each kernel. The numbers are the same for any count. */
    public static <T> T with(int threads, Supplier<T> work) {
        int before = threads();
        THREADS.set(threads);
        try {
            return work.get();
        } finally {
            THREADS.set(before);
        }
    }

    static int threads() {
        return THREADS.get();
    }
}
