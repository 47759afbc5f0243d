package org.talweg.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Lets work that writes results see Ctrl+C and close its file before the JVM ends. */
final class Interruption {
    private static final int SECONDS_TO_CLOSE = 10;

    private Interruption() {}

    /** Does the work, which is given the condition that it has been interrupted. */
    static void during(Consumer<BooleanSupplier> work) {
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            interrupted.set(true);
            try {
                finished.await(SECONDS_TO_CLOSE, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            work.accept(interrupted::get);
        } finally {
            finished.countDown();
            if (!interrupted.get()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }
}
