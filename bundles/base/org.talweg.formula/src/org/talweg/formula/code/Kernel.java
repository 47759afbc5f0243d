package org.talweg.formula.code;

/** A compiled {@link Routine}. It serves one thread at a time. */
public final class Kernel {
    private final GeneratedCode[] parts;
    private final double[] carried;

    Kernel(GeneratedCode[] parts, int carriedCount) {
        this.parts = parts;
        carried = new double[carriedCount];
    }

    /** Runs the routine for each counter in [from, to), in order, and returns its sum. */
    public double run(double[][] arrays, int from, int to) {
        if (parts.length == 1 && from < to) {
            return parts[0].run(arrays, carried, from, to);
        }
        double sum = 0;
        for (int counter = from; counter < to; counter++) {
            for (GeneratedCode part : parts) {
                sum += part.run(arrays, carried, counter, counter + 1);
            }
        }
        return sum;
    }

    /** The same code, for another thread. */
    Kernel copy() {
        return new Kernel(parts, carried.length);
    }
}
