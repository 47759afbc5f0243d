package org.talweg.runner;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.talweg.catalog.Catalog;
import org.talweg.results.RunRecord;

/** One thread of a {@link Worker}, which answers the tasks of one link. */
final class WorkerLane {
    private static final long MILLISECONDS_BETWEEN_PULSES = 100;

    /** Reading the clock at every evaluation would show in the times of small problems. */
    private static final AtomicInteger TICKS = new AtomicInteger();

    static {
        Executors.newSingleThreadScheduledExecutor(
                        Thread.ofPlatform().name("Talweg pulse").daemon().factory())
                .scheduleWithFixedDelay(TICKS::incrementAndGet, 0, MILLISECONDS_BETWEEN_PULSES, TimeUnit.MILLISECONDS);
    }

    private final WorkerConnection link;
    private final double negligibleBytes;
    private final JitWarmUp warmUp;
    private final RunExecutor executor;
    private int lastTick;
    private boolean large;
    private boolean timed;

    WorkerLane(Catalog catalog, WorkerConnection link, double negligibleBytes, JitWarmUp warmUp) {
        this.link = link;
        this.negligibleBytes = negligibleBytes;
        this.warmUp = warmUp;
        executor = new RunExecutor(catalog, this::pulse);
    }

    void serve() {
        try (link) {
            while (true) {
                Task task = link.receiveRequest();
                large = false;
                timed = Double.isFinite(task.request().rules().timeLimit());
                RunRecord run = warmUp.timed(
                        task.request(),
                        () -> executor.execute(task, this::begin).compact());
                if (large) {
                    // Gives the memory back to the system, for the runs of other workers.
                    System.gc();
                }
                if (!run.outcome().converged() && isShuttingDown()) {
                    return;
                }
                link.sendOutcome(run);
            }
        } catch (IOException e) {
            // The runner has gone, and the end of standard input ends this process.
        }
    }

    /** A JVM that is ending takes its bundles and programs from under its runs, whose errors then mean nothing. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread());
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    private void begin(double bytes) {
        try {
            if (bytes > negligibleBytes && !large) {
                large = true;
                link.send(WorkerConnection.Signal.MEMORY);
                link.sendNumber(bytes);
                link.receiveNumber();
            }
            if (timed) {
                link.send(WorkerConnection.Signal.PULSE);
            }
        } catch (IOException e) {
            throw new CancellationException("the runner has gone");
        }
    }

    /** Asked before each evaluation whether to stop. */
    private boolean pulse() {
        if (lastTick != TICKS.get()) {
            lastTick = TICKS.get();
            try {
                link.send(WorkerConnection.Signal.PULSE);
            } catch (IOException e) {
                return true;
            }
        }
        return false;
    }
}
