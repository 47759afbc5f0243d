package org.talweg.results;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Vectors and traces as the little-endian bytes of a results file. */
public final class Blobs {
    private static final int TRACE_POINT_BYTES = 4 * Long.BYTES + 3 * Double.BYTES;

    private Blobs() {}

    /** The bytes of a vector. */
    public static byte[] ofVector(double[] vector) {
        byte[] bytes = new byte[Double.BYTES * vector.length];
        over(bytes).asDoubleBuffer().put(vector);
        return bytes;
    }

    /** The vector in those bytes. */
    public static double[] toVector(byte[] bytes) {
        double[] vector = new double[count(bytes, Double.BYTES)];
        over(bytes).asDoubleBuffer().get(vector);
        return vector;
    }

    /** The trace in those bytes, which it keeps. */
    public static List<TracePoint> toTrace(byte[] bytes) {
        return new StoredTrace(over(bytes), 0, count(bytes, TRACE_POINT_BYTES));
    }

    /** The bytes of a trace. */
    public static byte[] ofTrace(List<TracePoint> trace) {
        ByteBuffer buffer = over(new byte[TRACE_POINT_BYTES * trace.size()]);
        for (TracePoint point : trace) {
            buffer.putLong(point.iteration()).putLong(point.evaluations());
            buffer.putLong(point.functionEvaluations()).putLong(point.gradientEvaluations());
            buffer.putDouble(point.seconds()).putDouble(point.value()).putDouble(point.gradientNorm());
        }
        return buffer.array();
    }

    /**
     * Holds the traces that one thread reads, in a few blocks, the large ones outside the garbage collector's heap.
     * Points are decoded as they are asked for, since most never are.
     */
    static final class Traces {
        private static final int LARGEST_BLOCK = 32_000_000;
        private static final int LARGEST_BLOCK_ON_HEAP = 500_000;

        private ByteBuffer block = ByteBuffer.allocate(0);

        List<TracePoint> add(byte[] bytes) {
            int size = count(bytes, TRACE_POINT_BYTES);
            if (block.remaining() < bytes.length) {
                int capacity = Math.max(bytes.length, (int) Math.min(2L * block.capacity(), LARGEST_BLOCK));
                block = capacity > LARGEST_BLOCK_ON_HEAP
                        ? ByteBuffer.allocateDirect(capacity)
                        : ByteBuffer.allocate(capacity);
            }
            List<TracePoint> trace = new StoredTrace(block, block.position(), size);
            block.put(bytes);
            return trace;
        }
    }

    private static final class StoredTrace extends AbstractList<TracePoint> implements RandomAccess {
        private final ByteBuffer bytes;
        private final int start;
        private final int size;

        StoredTrace(ByteBuffer bytes, int start, int size) {
            this.bytes = bytes;
            this.start = start;
            this.size = size;
        }

        @Override
        public TracePoint get(int index) {
            ByteBuffer buffer = bytes.slice(
                            start + Objects.checkIndex(index, size) * TRACE_POINT_BYTES, TRACE_POINT_BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            return new TracePoint(
                    buffer.getLong(),
                    buffer.getLong(),
                    buffer.getLong(),
                    buffer.getLong(),
                    buffer.getDouble(),
                    buffer.getDouble(),
                    buffer.getDouble());
        }

        @Override
        public int size() {
            return size;
        }
    }

    private static int count(byte[] bytes, int size) {
        if (bytes.length % size != 0) {
            throw new IllegalArgumentException("a vector or trace is cut short");
        }
        return bytes.length / size;
    }

    private static ByteBuffer over(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
