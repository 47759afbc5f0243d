package org.talweg.external.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Programs that wait for more work, each for a few seconds. One whose files have been edited since it started is not
 * used again.
 */
public final class Pool {
    private static final long SECONDS_IDLE = 5;
    private static final List<Idle> IDLE = new ArrayList<>();
    private static final ScheduledExecutorService SWEEPER = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().name("Talweg external pool").factory());

    static {
        SWEEPER.scheduleWithFixedDelay(() -> endIdle(SECONDS_IDLE), 1, 1, TimeUnit.SECONDS);
    }

    private record Idle(List<Object> key, ChildProcess child, long since) {}

    private final List<Object> key;
    private final Supplier<ChildProcess> starter;

    /** The programs of that command, with its files as they are now. */
    public Pool(Launch command, Supplier<ChildProcess> starter) {
        key = List.of(command, command.stamps());
        this.starter = starter;
    }

    /** Ends the programs that have waited for so many seconds. */
    public static void endIdle(long seconds) {
        List<Idle> old;
        synchronized (IDLE) {
            old = IDLE.stream()
                    .filter(idle -> System.nanoTime() - idle.since() >= TimeUnit.SECONDS.toNanos(seconds))
                    .toList();
            IDLE.removeAll(old);
        }
        old.forEach(idle -> idle.child().end());
    }

    /** A program that waits, by preference in that {@link ChildProcess#state}, or else a new one. */
    public ChildProcess take(String state) {
        for (Optional<ChildProcess> found = remove(state); found.isPresent(); found = remove(state)) {
            if (found.get().isAlive()) {
                return found.get();
            }
            found.get().end();
        }
        return starter.get();
    }

    private Optional<ChildProcess> remove(String state) {
        synchronized (IDLE) {
            Optional<Idle> found = IDLE.reversed().stream()
                    .filter(idle -> idle.key().equals(key))
                    .min(Comparator.comparing(idle -> !idle.child().state().equals(state)));
            found.ifPresent(IDLE::remove);
            return found.map(Idle::child);
        }
    }

    /** Lets a program that has finished its work wait for more. */
    public void give(ChildProcess child) {
        synchronized (IDLE) {
            IDLE.add(new Idle(key, child, System.nanoTime()));
        }
    }
}
