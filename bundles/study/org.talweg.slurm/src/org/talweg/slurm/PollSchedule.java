package org.talweg.slurm;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When to poll next. The gaps grow with the time spent waiting, so that a long wait costs the cluster little. */
final class PollSchedule {
    private static final Duration SHORTEST_FOR_FILES = Duration.ofMillis(500);
    private static final Duration LONGEST_FOR_FILES = Duration.ofSeconds(30);
    private static final Duration SHORTEST_FOR_QUEUE = Duration.ofSeconds(5);
    private static final Duration LONGEST_FOR_QUEUE = Duration.ofMinutes(2);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(500);

    private final Host host;
    private final Duration start;
    private Duration queueDue;

    /** A schedule on which the queue is due now, or else only after the first gap. */
    PollSchedule(Host host, boolean now) {
        this.host = host;
        start = host.now();
        queueDue = now ? start : start.plus(SHORTEST_FOR_QUEUE);
    }

    boolean isQueueDue() {
        return host.now().compareTo(queueDue) >= 0;
    }

    void queueWasRead() {
        queueDue = host.now().plus(gap(5, SHORTEST_FOR_QUEUE, LONGEST_FOR_QUEUE));
    }

    /** Waits until the tasks' files are due, or for an interruption. */
    void awaitNextPoll(BooleanSupplier interrupted) {
        Duration end = host.now().plus(gap(20, SHORTEST_FOR_FILES, LONGEST_FOR_FILES));
        while (host.now().compareTo(end) < 0 && !interrupted.getAsBoolean()) {
            host.sleep(BETWEEN_CHECKS);
        }
    }

    private Duration gap(int divisor, Duration shortest, Duration longest) {
        return Duration.ofMillis(
                Math.clamp(host.now().minus(start).toMillis() / divisor, shortest.toMillis(), longest.toMillis()));
    }
}
