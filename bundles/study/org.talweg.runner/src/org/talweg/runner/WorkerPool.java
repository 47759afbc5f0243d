package org.talweg.runner;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.talweg.core.run.Reason;
import org.talweg.results.RunRecord;

/**
 * Carries out runs in worker processes. At first all slots share one process, so that each class is compiled once. If
 * it dies, the run at fault is unknown, so from then on each slot has a process of its own, and repeats its run there.
 */
final class WorkerPool implements RunBackend {
    /** The statuses for SIGHUP, SIGINT, SIGKILL and SIGTERM, which may not be the run's fault. */
    private static final Set<Integer> FROM_OUTSIDE = Set.of(129, 130, 137, 143);

    private static final int MOST_KILLS = 4;

    private final WorkerSettings settings;
    private final int count;
    private final double hangSeconds;
    private final MemoryBudget budget;
    private final BooleanSupplier stopped;
    private final Map<Integer, WorkerProcess> workers = new ConcurrentHashMap<>();
    private final Map<Integer, HangWatchdog> watchdogs = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Talweg watcher").daemon().factory());

    private boolean begun;

    WorkerPool(WorkerSettings settings, int count, double hangSeconds, MemoryBudget budget, BooleanSupplier stopped) {
        this.settings = settings;
        this.count = count;
        this.hangSeconds = hangSeconds;
        this.budget = budget;
        this.stopped = stopped;
        watcher.scheduleWithFixedDelay(this::watch, 0, HangWatchdog.MILLISECONDS_PER_TICK, TimeUnit.MILLISECONDS);
    }

    @Override
    public RunRecord execute(int slot, Task task) {
        try {
            int kills = 0;
            while (!stopped.getAsBoolean()) {
                WorkerProcess worker = workerOf(slot);
                HangWatchdog watchdog =
                        new HangWatchdog(hangSeconds, task.request().rules().timeLimit());
                try {
                    return exchange(slot, worker.connection(slot % worker.slots()), task, watchdog);
                } catch (IOException e) {
                    int status = worker.end();
                    workers.remove(slot);
                    budget.release(slot);
                    boolean runIsAtFault = worker.slots() == 1
                            && !stopped.getAsBoolean()
                            && (watchdog.hangMessage().isPresent()
                                    || !FROM_OUTSIDE.contains(status)
                                    || ++kills == MOST_KILLS);
                    if (runIsAtFault) {
                        return task.failed(
                                Reason.ERROR,
                                watchdog.hangMessage()
                                        .map(hang -> hang
                                                + worker.output()
                                                        .place()
                                                        .map(", in "::concat)
                                                        .orElse(""))
                                        .orElseGet(() -> worker.output().cause(status)));
                    }
                }
            }
        } catch (CancellationException e) {
            // Cancelled while a worker started, or while the run waited for memory.
        }
        return task.cancelled();
    }

    @Override
    public void close() {
        watcher.close();
        endAll();
    }

    private WorkerProcess workerOf(int slot) {
        startShared();
        // A worker that died between two runs is replaced, and the next run is not blamed.
        Optional.ofNullable(workers.get(slot))
                .filter(worker -> !worker.isAlive())
                .ifPresent(worker -> {
                    worker.end();
                    workers.remove(slot);
                });
        if (!workers.containsKey(slot)) {
            workers.put(slot, WorkerProcess.start(settings, 1, stopped));
        }
        return Objects.requireNonNull(workers.get(slot));
    }

    private synchronized void startShared() {
        if (!begun) {
            begun = true;
            WorkerProcess shared = WorkerProcess.start(settings, count, stopped);
            IntStream.range(0, count).forEach(slot -> workers.put(slot, shared));
        }
    }

    private RunRecord exchange(int slot, WorkerConnection connection, Task task, HangWatchdog watchdog)
            throws IOException {
        watchdogs.put(slot, watchdog);
        try {
            connection.sendRequest(task);
            for (WorkerConnection.Signal signal = connection.receiveSignal();
                    signal != WorkerConnection.Signal.ENDED;
                    signal = connection.receiveSignal()) {
                if (signal == WorkerConnection.Signal.MEMORY) {
                    double bytes = connection.receiveNumber();
                    watchdog.pause();
                    budget.admit(slot, bytes);
                    connection.sendNumber(bytes);
                }
                watchdog.heartbeat();
            }
            RunRecord run = connection.receiveOutcome(task);
            if (watchdog.hangMessage().isPresent()) {
                throw new IOException("the worker is being ended");
            }
            return run;
        } finally {
            watchdogs.remove(slot);
        }
    }

    private void watch() {
        if (stopped.getAsBoolean()) {
            endAll();
        }
        workers.forEach((slot, worker) -> {
            if (Optional.ofNullable(watchdogs.get(slot))
                    .filter(HangWatchdog::tick)
                    .isPresent()) {
                worker.end();
            }
        });
    }

    private void endAll() {
        Set<WorkerProcess> all = Set.copyOf(workers.values());
        all.forEach(WorkerProcess::requestExit);
        all.forEach(WorkerProcess::end);
    }
}
