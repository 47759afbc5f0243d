package org.talweg.runner;

import java.util.BitSet;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.catalog.Catalog;
import org.talweg.core.run.Footprint;
import org.talweg.core.run.Reason;
import org.talweg.results.RunRecord;

/** Hands out runs in order to a fixed number of slots, one thread each, until all are done or the work stops. */
final class Dispatcher {
    private final Catalog catalog;
    private final Fingerprints fingerprints;
    private final RunOptions options;
    private final BooleanSupplier cancelled;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    /** A dispatcher whose runs must have the code with these fingerprints. */
    Dispatcher(Catalog catalog, Fingerprints fingerprints, RunOptions options, BooleanSupplier cancelled) {
        this.catalog = catalog;
        this.fingerprints = fingerprints;
        this.options = options;
        this.cancelled = cancelled;
    }

    /**
     * Carries out the runs at those positions. The first exception of any thread stops all, and is thrown here.
     *
     * @param ended receives each run that was not cancelled: from any thread, but one call at a time
     */
    void dispatch(BitSet positions, IntFunction<Task> tasks, Consumer<RunRecord> ended) {
        int count = Math.min(options.threads(), positions.cardinality());
        if (count == 0) {
            return;
        }
        PrimitiveIterator.OfInt queue = positions.stream().iterator();
        MemoryBudget budget = new MemoryBudget(Footprint.availableBytes(), count);
        try (RunBackend backend = open(count, budget);
                ExecutorService threads = Executors.newCachedThreadPool(
                        Thread.ofPlatform().name("Talweg runner ", 1).factory())) {
            IntStream.range(0, count)
                    .forEach(slot -> threads.execute(() -> {
                        try {
                            for (int position = next(queue); position >= 0; position = next(queue)) {
                                RunRecord run = execute(backend, slot, tasks.apply(position));
                                budget.release(slot);
                                deliver(run, ended);
                            }
                        } catch (RuntimeException | Error e) {
                            failure.compareAndSet(null, e);
                            budget.release(slot);
                        }
                    }));
        }
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        } else if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    /** The numbers of an edited program must not be stored under the old one's fingerprint. */
    private RunRecord execute(RunBackend backend, int slot, Task task) {
        return failureByEdit(task).orElseGet(() -> {
            RunRecord run = backend.execute(slot, task);
            return run.outcome().reason() == Reason.CANCELLED
                    ? run
                    : failureByEdit(task).orElse(run);
        });
    }

    private Optional<RunRecord> failureByEdit(Task task) {
        return fingerprints
                .editedFile(task.identity())
                .map(file -> task.failed(Reason.ERROR, file + " has changed since the run was planned"));
    }

    private RunBackend open(int count, MemoryBudget budget) {
        Optional<String> launcher = WorkerProcess.launcher().filter(script -> options.isolated());
        if (launcher.isPresent()) {
            return new WorkerPool(
                    new WorkerSettings(fingerprints.bundles(), options.warmUp(), budget.negligible()),
                    count,
                    options.hangSeconds(),
                    budget,
                    this::isStopped);
        }
        RunExecutor executor = new RunExecutor(catalog, this::isStopped);
        return (slot, task) -> executor.execute(task, bytes -> {
                    if (bytes > budget.negligible()) {
                        budget.admit(slot, bytes);
                    }
                })
                .compact();
    }

    private int next(PrimitiveIterator.OfInt queue) {
        synchronized (queue) {
            return queue.hasNext() && !isStopped() ? queue.nextInt() : -1;
        }
    }

    private synchronized void deliver(RunRecord run, Consumer<RunRecord> ended) {
        if (run.outcome().reason() != Reason.CANCELLED && failure.get() == null) {
            try {
                ended.accept(run);
            } catch (RuntimeException e) {
                // Set within the lock, or another thread's error from the broken writer might hide the cause.
                failure.compareAndSet(null, e);
            }
        }
    }

    private boolean isStopped() {
        return failure.get() != null || cancelled.getAsBoolean();
    }
}
