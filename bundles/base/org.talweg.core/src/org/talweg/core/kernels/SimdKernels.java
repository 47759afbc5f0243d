package org.talweg.core.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. The eight lanes are two vectors of four, whatever the processor offers. No other class
 * names this one or the module, which a JVM need not have.
 *
 * <p>The loops stand alone in methods with no other branch. A branch first taken after compilation would send its
 * method back to the interpreter, where a vector is an object and a hundred times slower.
 */
final class SimdKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
    private static final int HALF = LANES / 2;

    @Override
    public boolean suitsProcessor() {
        return DoubleVector.SPECIES_PREFERRED.length() >= HALF;
    }

    @Override
    public double dot(double[] a, int offset, double[] b, int from, int to) {
        int end = to & -LANES;
        return ScalarKernels.finishDot(dotLanes(a, offset, b, from, end), a, offset, b, end, to);
    }

    @Override
    public void fourDots(double[][] vectors, int first, double[] b, int from, int to, double[] sums) {
        int end = to & -LANES;
        double[][] lanes = fourLanes(vectors, first, b, from, end);
        for (int j = 0; j < lanes.length; j++) {
            sums[first + j] = ScalarKernels.finishDot(lanes[j], vectors[first + j], 0, b, end, to);
        }
    }

    @Override
    public double differenceDot(double[] a, double[] b, double[] c, int from, int to) {
        int end = to & -LANES;
        return ScalarKernels.finishDifferenceDot(differenceLanes(a, b, c, from, end), a, b, c, end, to);
    }

    @Override
    public double differencesDot(double[] a, double[] b, double[] c, double[] d, int from, int to) {
        int end = to & -LANES;
        return ScalarKernels.finishDifferencesDot(differencesLanes(a, b, c, d, from, end), a, b, c, d, end, to);
    }

    @Override
    public double combineDot(Combination combination, double[] c, int from, int to) {
        int end = to & -LANES;
        double[] lanes = combineLanes(combination, c, from, end);
        ScalarKernels.combine(combination, end, to);
        return ScalarKernels.finishDot(lanes, c, 0, combination.out(), end, to);
    }

    @Override
    public double maxNorm(double[] a, int from, int to) {
        // The product costs no time, and one loop less has to be compiled.
        return dotAndMaxNorm(a, a, from, to)[1];
    }

    @Override
    public double[] dotAndMaxNorm(double[] a, double[] b, int from, int to) {
        int end = to & -LANES;
        double[][] lanes = dotAndMaxLanes(a, b, from, end);
        return new double[] {
            ScalarKernels.finishDot(lanes[0], a, 0, b, end, to),
            Math.max(ScalarKernels.largestMagnitude(lanes[1], 0, LANES), ScalarKernels.largestMagnitude(a, end, to))
        };
    }

    @Override
    public void addSymmetric(RankTwo update, int row, double[] matrix) {
        int end = update.a().length & -HALF;
        addSymmetric(update, row, end, matrix);
        ScalarKernels.finishSymmetric(update, row, end, matrix);
    }

    private static double[] dotLanes(double[] a, int offset, double[] b, int from, int to) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = from; i < to; i += LANES) {
            low = low.add(at(a, offset + i).mul(at(b, i)));
            high = high.add(at(a, offset + i + HALF).mul(at(b, i + HALF)));
        }
        return lanes(low, high);
    }

    private static double[][] fourLanes(double[][] vectors, int first, double[] b, int from, int to) {
        double[] a0 = vectors[first];
        double[] a1 = vectors[first + 1];
        double[] a2 = vectors[first + 2];
        double[] a3 = vectors[first + 3];
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector low0 = zero;
        DoubleVector high0 = zero;
        DoubleVector low1 = zero;
        DoubleVector high1 = zero;
        DoubleVector low2 = zero;
        DoubleVector high2 = zero;
        DoubleVector low3 = zero;
        DoubleVector high3 = zero;
        for (int i = from; i < to; i += LANES) {
            int j = i + HALF;
            DoubleVector bi = at(b, i);
            DoubleVector bj = at(b, j);
            low0 = low0.add(at(a0, i).mul(bi));
            high0 = high0.add(at(a0, j).mul(bj));
            low1 = low1.add(at(a1, i).mul(bi));
            high1 = high1.add(at(a1, j).mul(bj));
            low2 = low2.add(at(a2, i).mul(bi));
            high2 = high2.add(at(a2, j).mul(bj));
            low3 = low3.add(at(a3, i).mul(bi));
            high3 = high3.add(at(a3, j).mul(bj));
        }
        return new double[][] {lanes(low0, high0), lanes(low1, high1), lanes(low2, high2), lanes(low3, high3)};
    }

    private static double[] differenceLanes(double[] a, double[] b, double[] c, int from, int to) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = from; i < to; i += LANES) {
            int j = i + HALF;
            low = low.add(at(a, i).sub(at(b, i)).mul(at(c, i)));
            high = high.add(at(a, j).sub(at(b, j)).mul(at(c, j)));
        }
        return lanes(low, high);
    }

    private static double[] differencesLanes(double[] a, double[] b, double[] c, double[] d, int from, int to) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = from; i < to; i += LANES) {
            int j = i + HALF;
            low = low.add(at(a, i).sub(at(b, i)).mul(at(c, i).sub(at(d, i))));
            high = high.add(at(a, j).sub(at(b, j)).mul(at(c, j).sub(at(d, j))));
        }
        return lanes(low, high);
    }

    private static double[] combineLanes(Combination combination, double[] c, int from, int to) {
        DoubleVector gamma = DoubleVector.broadcast(SPECIES, combination.gamma());
        DoubleVector alpha = DoubleVector.broadcast(SPECIES, combination.alpha());
        DoubleVector beta = DoubleVector.broadcast(SPECIES, combination.beta());
        double[] a = combination.a();
        double[] b = combination.b();
        double[] out = combination.out();
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = from; i < to; i += LANES) {
            int j = i + HALF;
            DoubleVector first = at(a, i).mul(alpha).add(at(b, i).mul(beta)).mul(gamma);
            DoubleVector second = at(a, j).mul(alpha).add(at(b, j).mul(beta)).mul(gamma);
            first.intoArray(out, i);
            second.intoArray(out, j);
            // c is read last, since it may be out.
            low = low.add(first.mul(at(c, i)));
            high = high.add(second.mul(at(c, j)));
        }
        return lanes(low, high);
    }

    private static double[][] dotAndMaxLanes(double[] a, double[] b, int from, int to) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        DoubleVector lowMax = low;
        DoubleVector highMax = low;
        for (int i = from; i < to; i += LANES) {
            DoubleVector first = at(a, i);
            DoubleVector second = at(a, i + HALF);
            low = low.add(first.mul(at(b, i)));
            high = high.add(second.mul(at(b, i + HALF)));
            lowMax = lowMax.max(first.abs());
            highMax = highMax.max(second.abs());
        }
        return new double[][] {lanes(low, high), lanes(lowMax, highMax)};
    }

    private static void addSymmetric(RankTwo update, int row, int to, double[] matrix) {
        double[] a = update.a();
        double[] b = update.b();
        DoubleVector alpha = DoubleVector.broadcast(SPECIES, update.alpha());
        DoubleVector beta = DoubleVector.broadcast(SPECIES, update.beta());
        DoubleVector gamma = DoubleVector.broadcast(SPECIES, update.gamma());
        DoubleVector ai = DoubleVector.broadcast(SPECIES, a[row]);
        DoubleVector bi = DoubleVector.broadcast(SPECIES, b[row]);
        int offset = row * a.length;
        for (int j = 0; j < to; j += HALF) {
            DoubleVector aj = at(a, j);
            DoubleVector bj = at(b, j);
            DoubleVector change = alpha.mul(ai.mul(aj))
                    .add(beta.mul(ai.mul(bj).add(bi.mul(aj))))
                    .add(gamma.mul(bi.mul(bj)));
            at(matrix, offset + j).add(change).intoArray(matrix, offset + j);
        }
    }

    private static DoubleVector at(double[] a, int i) {
        return DoubleVector.fromArray(SPECIES, a, i);
    }

    private static double[] lanes(DoubleVector low, DoubleVector high) {
        double[] lanes = new double[LANES];
        low.intoArray(lanes, 0);
        high.intoArray(lanes, HALF);
        return lanes;
    }
}
