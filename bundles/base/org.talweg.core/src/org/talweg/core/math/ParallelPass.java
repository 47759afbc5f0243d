package org.talweg.core.math;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Shares the parts of one pass between the calling thread and helpers from the common pool. Each takes the next part
 * that is free, so a helper that comes late or never, as on a busy machine, holds nothing up.
 */
final class ParallelPass {
    /** About as long as a part takes; after that its thread has probably lost its core. */
    private static final int SPINS = 2000;

    private final int parts;
    private final IntConsumer work;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<Optional<Throwable>> fault = new AtomicReference<>(Optional.empty());

    private ParallelPass(int parts, IntConsumer work) {
        this.parts = parts;
        this.work = work;
    }

    /** Returns when every part is done, and throws what any of them threw. */
    static void share(int parts, IntConsumer work) {
        ParallelPass pass = new ParallelPass(parts, work);
        int helpers = Math.min(Math.min(Parallelism.threads(), parts) - 1, ForkJoinPool.getCommonPoolParallelism());
        for (int i = 0; i < helpers; i++) {
            ForkJoinPool.commonPool().execute(pass::takeParts);
        }
        pass.takeParts();
        pass.await();
    }

    private void takeParts() {
        for (int part = taken.getAndIncrement(); part < parts; part = taken.getAndIncrement()) {
            try {
                work.accept(part);
            } catch (RuntimeException | Error thrown) {
                fault.set(Optional.of(thrown));
            } finally {
                finished.incrementAndGet();
            }
        }
    }

    private void await() {
        for (long spins = 0; finished.get() < parts; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                Thread.yield();
            }
        }
        fault.get().ifPresent(thrown -> {
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        });
    }
}
