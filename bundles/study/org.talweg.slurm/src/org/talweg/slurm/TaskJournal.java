package org.talweg.slurm;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.results.RunJournal;
import org.talweg.results.RunRecord;

/** Saves the runs of one attempt at a task, and reports their number. */
final class TaskJournal implements AutoCloseable {
    /** At most this much work is lost if a node dies. */
    private static final Duration BETWEEN_SAVES = Duration.ofSeconds(2);

    /**
     * Slurm ends a job by signalling all its processes, so a user's program may die just before the task is
     * stopped. A run's error is therefore saved only if the task is still going this much later.
     */
    private static final Duration ERROR_DELAY = Duration.ofSeconds(1);

    private record PendingError(RunRecord run, long endedAt) {}

    private final TaskFiles files;
    private final int task;
    private final BooleanSupplier stopped;
    private final RunJournal journal;
    private final Deque<PendingError> errors = new ArrayDeque<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Talweg journal").daemon().factory());
    private Optional<InputException> failure = Optional.empty();
    private int written;
    private int reported;

    /** Begins a journal, after earlier attempts have saved that many runs. */
    TaskJournal(TaskFiles files, int task, int savedEarlier, BooleanSupplier stopped) {
        this.files = files;
        this.task = task;
        this.stopped = stopped;
        written = savedEarlier;
        reported = savedEarlier;
        files.reportProgress(task, savedEarlier);
        journal = new RunJournal(files.newRunsFile(task));
        long gap = BETWEEN_SAVES.toMillis();
        timer.scheduleWithFixedDelay(this::saveOnTime, gap, gap, TimeUnit.MILLISECONDS);
    }

    synchronized void add(RunRecord run) {
        if (failure.isPresent()) {
            throw failure.get();
        }
        if (run.outcome().reason() == Reason.ERROR) {
            errors.add(new PendingError(run, System.nanoTime()));
        } else {
            write(run);
        }
    }

    /** Saves what is left, and returns how many runs this and the earlier attempts have saved. */
    synchronized int finish() {
        while (!errors.isEmpty() && !stopped.getAsBoolean()) {
            LockSupport.parkNanos(errors.getLast().endedAt() + ERROR_DELAY.toNanos() - System.nanoTime());
            save();
        }
        save();
        return written;
    }

    @Override
    public void close() {
        timer.close();
        journal.close();
    }

    private synchronized void saveOnTime() {
        try {
            save();
        } catch (InputException e) {
            failure = Optional.of(e);
        }
    }

    private void save() {
        if (failure.isPresent()) {
            throw failure.get();
        }
        while (!errors.isEmpty()
                && System.nanoTime() - errors.getFirst().endedAt() >= ERROR_DELAY.toNanos()
                && !stopped.getAsBoolean()) {
            write(errors.removeFirst().run());
        }
        if (reported < written) {
            journal.force();
            files.reportProgress(task, written);
            reported = written;
        }
    }

    private void write(RunRecord run) {
        journal.add(run);
        written++;
    }
}
