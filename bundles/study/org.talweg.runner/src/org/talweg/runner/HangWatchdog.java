package org.talweg.runner;

import java.util.Optional;
import org.talweg.core.Numbers;

/**
 * Watches one run for a hang. Time is counted in the watcher's ticks and not by the clock, so that a machine that
 * sleeps, or a job that is suspended, makes no run look hung.
 */
final class HangWatchdog {
    static final long MILLISECONDS_PER_TICK = 100;

    /** How long a run that is past its time limit may take to notice. */
    private static final double SECONDS_OF_GRACE = 10;

    private final double hangSeconds;
    private final double timeLimit;
    private long silentTicks;
    private long ticks;
    private boolean waiting;
    private boolean clockRuns;
    private Optional<String> hangMessage = Optional.empty();

    HangWatchdog(double hangSeconds, double timeLimit) {
        this.hangSeconds = hangSeconds;
        this.timeLimit = timeLimit;
    }

    /** The run has shown that it is alive. */
    synchronized void heartbeat() {
        silentTicks = 0;
        waiting = false;
        clockRuns = true;
    }

    /** The run waits for memory. Time is not counted until the next heartbeat. */
    synchronized void pause() {
        waiting = true;
    }

    /** Counts one tick, and returns whether the run has hung. */
    synchronized boolean tick() {
        if (!waiting && hangMessage.isEmpty()) {
            double silent = seconds(++silentTicks);
            ticks += clockRuns ? 1 : 0;
            if (clockRuns && seconds(ticks) > timeLimit && silent > Math.min(SECONDS_OF_GRACE, hangSeconds)) {
                hangMessage = Optional.of(
                        "the run hung, and did not stop at its time limit of " + Numbers.exact(timeLimit) + " s");
            } else if (silent > hangSeconds) {
                hangMessage = Optional.of(
                        "the run hung, with no evaluation for " + Numbers.exact(hangSeconds) + " s (--hang-timeout)");
            }
        }
        return hangMessage.isPresent();
    }

    /** How the run has hung, if it has. */
    synchronized Optional<String> hangMessage() {
        return hangMessage;
    }

    private static double seconds(long count) {
        return count * MILLISECONDS_PER_TICK / 1e3;
    }
}
