package org.talweg.core.run;

import java.util.function.Supplier;

/**
 * Lets a problem that works or waits for long notice the Cancel button and the time limit, which the referee otherwise
 * checks only between evaluations.
 */
public final class Checkpoint {
    private static final ThreadLocal<Runnable> CHECK = ThreadLocal.withInitial(() -> () -> {});

    private Checkpoint() {}

    /** Throws if the run on this thread must end; let that pass. Outside a run it does nothing. */
    public static void pass() {
        CHECK.get().run();
    }

    /** Does the work, during which {@link #pass} makes the given check on this thread. */
    public static <T> T during(Runnable check, Supplier<T> work) {
        Runnable outer = CHECK.get();
        CHECK.set(check);
        try {
            return work.get();
        } finally {
            CHECK.set(outer);
        }
    }
}
