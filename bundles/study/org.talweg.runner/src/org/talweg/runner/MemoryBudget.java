package org.talweg.runner;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;

/** Admits runs first come, first served, while they fit in memory together. A single run is always admitted. */
public final class MemoryBudget {
    /** The share of the memory that is reserved for runs too small to need admission. */
    private static final double SHARE_OF_SMALL_RUNS = 0.05;

    private final double capacity;
    private final double[] held;
    private final Deque<Integer> waiting = new ArrayDeque<>();

    /** That many bytes, for slots that each carry out one run at a time. */
    public MemoryBudget(double bytes, int slots) {
        capacity = bytes;
        held = new double[slots];
    }

    /** The bytes below which a run needs no admission. */
    double negligible() {
        return SHARE_OF_SMALL_RUNS * capacity / held.length;
    }

    /** Waits until the bytes are free, and holds them. */
    public synchronized void admit(int slot, double bytes) {
        held[slot] = 0;
        waiting.add(slot);
        try {
            while (waiting.getFirst() != slot || !fits(bytes)) {
                wait();
            }
            held[slot] = bytes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } finally {
            waiting.remove(slot);
            notifyAll();
        }
    }

    /** Frees the bytes that the slot holds. */
    public synchronized void release(int slot) {
        held[slot] = 0;
        notifyAll();
    }

    private boolean fits(double bytes) {
        double taken = Arrays.stream(held).sum();
        return taken == 0 || taken + bytes <= (1 - SHARE_OF_SMALL_RUNS) * capacity;
    }
}
