package org.talweg.checker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.talweg.core.run.Run;

/** Tracks the threads that run the code under test, so that the checker can tell whether that code has hung. */
final class ActivityMonitor {
    private final AtomicLong progress = new AtomicLong();
    private final Map<Thread, Run> runs = new ConcurrentHashMap<>();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private volatile boolean abandoned;

    /** Records progress. Call it only from work that is bounded, or an endless loop would never count as hung. */
    void recordProgress() {
        if (abandoned) {
            throw CheckFailure.inapplicable("the check was abandoned");
        }
        progress.incrementAndGet();
    }

    long progress() {
        return progress.get();
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Starts the work on a thread that does not keep the program alive. */
    <T> Future<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = Thread.ofPlatform().name("Talweg checker").daemon().unstarted(task);
        threads.add(thread);
        thread.start();
        return task;
    }

    /** The results of jobs that run at once, each on its own thread. What one throws is thrown here. */
    <T> List<T> together(List<Callable<T>> jobs) {
        List<Future<T>> started = jobs.stream().map(this::start).toList();
        List<T> results = new ArrayList<>();
        List<Throwable> thrown = new ArrayList<>();
        for (Future<T> job : started) {
            try {
                results.add(job.get());
            } catch (ExecutionException e) {
                thrown.add(Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw CheckFailure.inapplicable("the check was abandoned");
            }
        }
        if (!thrown.isEmpty()) {
            throw thrown.getFirst() instanceof CheckFailure failure
                    ? failure
                    : CheckFailure.threw("", thrown.getFirst());
        }
        return results;
    }

    void enter(Run run) {
        runs.put(Thread.currentThread(), run);
    }

    void leave() {
        runs.remove(Thread.currentThread());
    }

    /** Whether some code is still inside a run that the referee has ended. */
    boolean outlivesItsRun() {
        return runs.values().stream().anyMatch(ActivityMonitor::hasEnded);
    }

    private static boolean hasEnded(Run run) {
        try {
            run.checkpoint();
            return false;
        } catch (Error ending) {
            return true;
        }
    }

    /** Where the subject's code stands now. */
    String place() {
        return threads.stream()
                .map(thread -> CheckFailure.place(thread.getStackTrace()))
                .filter(place -> !place.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Asks the threads to end, and returns whether they did in time. Java has no way to force them. */
    boolean abandon(Duration grace) {
        abandoned = true;
        threads.forEach(Thread::interrupt);
        try {
            for (Thread thread : threads) {
                if (!thread.join(grace)) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
