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
 * Lanes in worker processes. At first they all share one, which compiles each class once. When that one is lost, nobody
 * can tell which run was to blame; so from then on each lane has a process of its own, and repeats its run there.
 */
final class WorkerLanes implements Lanes {
    /** The statuses for SIGHUP, SIGINT, SIGKILL and SIGTERM, which may not be the run's fault. */
    private static final Set<Integer> FROM_OUTSIDE = Set.of(129, 130, 137, 143);

    private static final int MOST_KILLS = 4;

    private final WorkerSettings terms;
    private final int count;
    private final double hangSeconds;
    private final MemoryBudget budget;
    private final BooleanSupplier stopped;
    private final Map<Integer, WorkerProcess> workers = new ConcurrentHashMap<>();
    private final Map<Integer, HangWatchdog> vigils = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Talweg watcher").daemon().factory());

    private boolean begun;

    WorkerLanes(WorkerSettings terms, int count, double hangSeconds, MemoryBudget budget, BooleanSupplier stopped) {
        this.terms = terms;
        this.count = count;
        this.hangSeconds = hangSeconds;
        this.budget = budget;
        this.stopped = stopped;
        watcher.scheduleWithFixedDelay(this::watch, 0, HangWatchdog.MILLISECONDS_PER_TICK, TimeUnit.MILLISECONDS);
    }

    @Override
    public RunRecord execute(int lane, Task task) {
        try {
            int kills = 0;
            while (!stopped.getAsBoolean()) {
                WorkerProcess worker = workerOf(lane);
                HangWatchdog vigil =
                        new HangWatchdog(hangSeconds, task.request().rules().timeLimit());
                try {
                    return converse(lane, worker.link(lane % worker.lanes()), task, vigil);
                } catch (IOException e) {
                    int status = worker.end();
                    workers.remove(lane);
                    budget.release(lane);
                    boolean guilty = worker.lanes() == 1
                            && !stopped.getAsBoolean()
                            && (vigil.verdict().isPresent() || !FROM_OUTSIDE.contains(status) || ++kills == MOST_KILLS);
                    if (guilty) {
                        return task.failed(
                                Reason.ERROR,
                                vigil.verdict()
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
            // While a worker started, or the run waited its turn.
        }
        return task.cancelled();
    }

    @Override
    public void close() {
        watcher.close();
        endAll();
    }

    private WorkerProcess workerOf(int lane) {
        startShared();
        // One that has died between two runs is no fault of the next.
        Optional.ofNullable(workers.get(lane))
                .filter(worker -> !worker.isAlive())
                .ifPresent(worker -> {
                    worker.end();
                    workers.remove(lane);
                });
        if (!workers.containsKey(lane)) {
            workers.put(lane, WorkerProcess.start(terms, 1, stopped));
        }
        return Objects.requireNonNull(workers.get(lane));
    }

    private synchronized void startShared() {
        if (!begun) {
            begun = true;
            WorkerProcess shared = WorkerProcess.start(terms, count, stopped);
            IntStream.range(0, count).forEach(lane -> workers.put(lane, shared));
        }
    }

    private RunRecord converse(int lane, WorkerConnection link, Task task, HangWatchdog vigil) throws IOException {
        vigils.put(lane, vigil);
        try {
            link.sendRequest(task);
            for (WorkerConnection.Signal signal = link.receiveSignal();
                    signal != WorkerConnection.Signal.ENDED;
                    signal = link.receiveSignal()) {
                if (signal == WorkerConnection.Signal.MEMORY) {
                    double bytes = link.receiveNumber();
                    vigil.pause();
                    budget.admit(lane, bytes);
                    link.sendNumber(bytes);
                }
                vigil.pulse();
            }
            RunRecord run = link.receiveOutcome(task);
            if (vigil.verdict().isPresent()) {
                throw new IOException("the worker is being ended");
            }
            return run;
        } finally {
            vigils.remove(lane);
        }
    }

    private void watch() {
        if (stopped.getAsBoolean()) {
            endAll();
        }
        workers.forEach((lane, worker) -> {
            if (Optional.ofNullable(vigils.get(lane)).filter(HangWatchdog::tick).isPresent()) {
                worker.end();
            }
        });
    }

    private void endAll() {
        Set<WorkerProcess> all = Set.copyOf(workers.values());
        all.forEach(WorkerProcess::dismiss);
        all.forEach(WorkerProcess::end);
    }
}
