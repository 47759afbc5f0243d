package org.talweg.core.math;

/** Cuts an index range into fixed blocks, and shares a long range among the threads of {@link Parallelism}. */
final class Blocks {
    /** Part of the order of summation: another size changes every published count. */
    static final int SIZE = 4096;
    /** The blocks that a thread takes at a time. */
    private static final int PART = 4;
    /** Shorter vectors are done before a second thread has woken up, and stay in the cache. */
    private static final int SHORTEST_SHARED = 32 * SIZE;

    /**
     * Passes over long vectors alternate in direction, so that each begins with what the last left in the cache. No
     * result depends on it, so it is not synchronised.
     */
    private static boolean backwards;

    private Blocks() {}

    interface Action {
        void apply(int from, int to);
    }

    interface Measure {
        double over(int from, int to);
    }

    interface Measures {
        double[] over(int from, int to);
    }

    static void forEach(int length, Action action) {
        if (length < SHORTEST_SHARED) {
            action.apply(0, length);
        } else {
            inParts(length, PART * SIZE, action);
        }
    }

    /** Applies the action to ranges of a matrix's rows. */
    static void forRows(int rows, int columns, Action action) {
        if ((long) rows * columns < SHORTEST_SHARED) {
            action.apply(0, rows);
        } else {
            inParts(rows, Math.ceilDiv(PART * SIZE, columns), action);
        }
    }

    /** The blocks' measures, added from first to last. */
    static double sum(int length, Measure measure) {
        double total = 0;
        if (length < SHORTEST_SHARED) {
            for (int from = 0; from < length; from += SIZE) {
                total += measure.over(from, Math.min(from + SIZE, length));
            }
        } else {
            for (double part : each(length, measure)) {
                total += part;
            }
        }
        return total;
    }

    /** The measures of each block, from first to last. */
    static double[][] all(int length, Measures measures) {
        double[][] parts = new double[Math.ceilDiv(length, SIZE)][];
        forBlocks(length, (from, to) -> parts[from / SIZE] = measures.over(from, to));
        return parts;
    }

    /** The largest of the blocks' measures, none of which is negative; NaN if any is. */
    static double max(int length, Measure measure) {
        if (length < SHORTEST_SHARED) {
            return measure.over(0, length);
        }
        double largest = 0;
        for (double part : each(length, measure)) {
            largest = Math.max(largest, part);
        }
        return largest;
    }

    private static double[] each(int length, Measure measure) {
        double[] measures = new double[Math.ceilDiv(length, SIZE)];
        forBlocks(length, (from, to) -> measures[from / SIZE] = measure.over(from, to));
        return measures;
    }

    private static void forBlocks(int length, Action action) {
        forEach(length, (first, last) -> {
            for (int block = first / SIZE; block < Math.ceilDiv(last, SIZE); block++) {
                int from = block * SIZE;
                action.apply(from, from + Math.min(SIZE, last - from));
            }
        });
    }

    private static void inParts(int length, int partLength, Action action) {
        int parts = Math.ceilDiv(length, partLength);
        boolean reversed = backwards;
        backwards = !reversed;
        ParallelPass.share(parts, part -> {
            int from = (reversed ? parts - 1 - part : part) * partLength;
            action.apply(from, from + Math.min(partLength, length - from));
        });
    }
}
