package org.talweg.runner;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.talweg.catalog.Catalog;
import org.talweg.results.RunRecord;

/** One thread of a {@link Worker}, which carries out the tasks of one connection. */
final class WorkerThread {
    private static final long MILLISECONDS_BETWEEN_HEARTBEATS = 100;

    /** Reading the clock at every evaluation would show in the times of small problems. */
    private static final AtomicInteger TICKS = new AtomicInteger();

    static {
        Executors.newSingleThreadScheduledExecutor(
                        Thread.ofPlatform().name("Talweg pulse").daemon().factory())
                .scheduleWithFixedDelay(
                        TICKS::incrementAndGet, 0, MILLISECONDS_BETWEEN_HEARTBEATS, TimeUnit.MILLISECONDS);
    }

    private final WorkerConnection connection;
    private final double negligibleBytes;
    private final JitWarmUp warmUp;
    private final RunExecutor executor;
    private int lastTick;
    private boolean large;
    private boolean timed;

    WorkerThread(Catalog catalog, WorkerConnection connection, double negligibleBytes, JitWarmUp warmUp) {
        this.connection = connection;
        this.negligibleBytes = negligibleBytes;
        this.warmUp = warmUp;
        executor = new RunExecutor(catalog, this::heartbeat);
    }

    void serve() {
        try (connection) {
            while (true) {
                Task task = connection.receiveRequest();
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
                connection.sendOutcome(run);
            }
        } catch (IOException e) {
            // The runner has gone, and the end of standard input ends this process.
        }
    }

    /** A JVM that shuts down stops its bundles and programs, so a run's failure then says nothing about the run. */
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
                connection.send(WorkerConnection.Signal.MEMORY);
                connection.sendNumber(bytes);
                connection.receiveNumber();
            }
            if (timed) {
                connection.send(WorkerConnection.Signal.HEARTBEAT);
            }
        } catch (IOException e) {
            throw new CancellationException("the runner has gone");
        }
    }

    /** Called before each evaluation. Sends at most one heartbeat a tick, and returns true if the runner has gone. */
    private boolean heartbeat() {
        if (lastTick != TICKS.get()) {
            lastTick = TICKS.get();
            try {
                connection.send(WorkerConnection.Signal.HEARTBEAT);
            } catch (IOException e) {
                return true;
            }
        }
        return false;
    }
}
