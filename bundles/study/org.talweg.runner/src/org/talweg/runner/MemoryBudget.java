package org.talweg.runner;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;

/** Lets runs begin, in the order of asking, only while their needs fit in memory together. One alone always may. */
public final class MemoryBudget {
    /** What the runs that do not ask may take between them. */
    private static final double SHARE_OF_SMALL_RUNS = 0.05;

    private final double capacity;
    private final double[] held;
    private final Deque<Integer> waiting = new ArrayDeque<>();

    /** That many bytes, for lanes that each carry out one run at a time. */
    public MemoryBudget(double bytes, int lanes) {
        capacity = bytes;
        held = new double[lanes];
    }

    /** The need below which a run does not have to ask. */
    double negligible() {
        return SHARE_OF_SMALL_RUNS * capacity / held.length;
    }

    /** Waits until the bytes are free, and holds them. */
    public synchronized void admit(int lane, double bytes) {
        held[lane] = 0;
        waiting.add(lane);
        try {
            while (waiting.getFirst() != lane || !fits(bytes)) {
                wait();
            }
            held[lane] = bytes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } finally {
            waiting.remove(lane);
            notifyAll();
        }
    }

    /** Gives back what the lane holds. */
    public synchronized void release(int lane) {
        held[lane] = 0;
        notifyAll();
    }

    private boolean fits(double bytes) {
        double taken = Arrays.stream(held).sum();
        return taken == 0 || taken + bytes <= (1 - SHARE_OF_SMALL_RUNS) * capacity;
    }
}
