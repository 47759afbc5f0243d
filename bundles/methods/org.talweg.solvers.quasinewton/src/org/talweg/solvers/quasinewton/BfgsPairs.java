package org.talweg.solvers.quasinewton;

import static org.talweg.core.math.Vectors.combineDot;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/** A matrix H, held as the pairs (s, y) whose BFGS updates lead to it from an H₀ that the caller applies. */
public final class BfgsPairs {
    /** Oldest first. The vectors of a dropped pair serve the next. */
    private final List<Pair> pairs = new ArrayList<>();

    private int size;

    private static final class Pair {
        private final double[] s;
        private final double[] y;
        private double sy;
        private double coefficient;

        Pair(int n) {
            s = new double[n];
            y = new double[n];
        }
    }

    /** How many numbers so many pairs take. An unlimited memory grows with the run, and is not counted. */
    public static double storage(int memory, int n) {
        return memory == Integer.MAX_VALUE ? 0 : 2.0 * memory * n;
    }

    /** Whether an update with this s·y keeps H positive definite and finite. */
    public static boolean isUsable(double sy) {
        return sy > 0 && Double.isFinite(sy);
    }

    /** How many pairs are held. */
    public int size() {
        return size;
    }

    /** Updates H with copies of s and y, whose product {@code sy} must be {@link #isUsable usable}. */
    public void add(double[] s, double[] y, double sy) {
        Pair newest = append(s.length, sy);
        Vectors.copy(s, newest.s);
        Vectors.copy(y, newest.y);
    }

    /** The same with the step's s and y, which are formed in place. Returns y·y. */
    public double add(Step step, double sy) {
        Pair newest = append(step.gradient().length, sy);
        double yy = combineDot(1, step.gradient(), -1, step.previousGradient(), newest.y, newest.y);
        Vectors.subtract(step.point().x(), step.previousPoint().x(), newest.s);
        return yy;
    }

    /** Forgets the first update. */
    public void dropOldest() {
        pairs.add(pairs.remove(0));
        size--;
    }

    /** Undoes the last update. */
    public void dropNewest() {
        size--;
    }

    /** H = H₀. */
    public void clear() {
        size = 0;
    }

    /**
     * q = Hq, by the two-loop recursion.
     *
     * @param initial multiplies its argument by H₀, in place
     */
    public void multiply(double[] q, Consumer<double[]> initial) {
        for (int i = size - 1; i >= 0; i--) {
            Pair pair = pairs.get(i);
            pair.coefficient = dot(pair.s, q) / pair.sy;
            Vectors.addScaled(-pair.coefficient, pair.y, q);
        }
        initial.accept(q);
        for (int i = 0; i < size; i++) {
            Pair pair = pairs.get(i);
            Vectors.addScaled(pair.coefficient - dot(pair.y, q) / pair.sy, pair.s, q);
        }
    }

    /**
     * direction = −Hg for H₀ = γI, and returns g·direction. The arithmetic is that of {@link #multiply}, but each pass
     * also takes the inner product that the next one needs, which halves their number.
     */
    public double descend(double gamma, double[] g, double[] direction) {
        if (size == 0) {
            Vectors.scale(-gamma, g, direction);
            return dot(g, direction);
        }
        // q is −g in the first pass, and the direction from then on.
        double sign = -1;
        double[] q = g;
        double product = -dot(pairs.get(size - 1).s, g);
        for (int i = size - 1; i >= 0; i--) {
            Pair pair = pairs.get(i);
            pair.coefficient = product / pair.sy;
            product = i > 0
                    ? combineDot(sign, q, -pair.coefficient, pair.y, direction, pairs.get(i - 1).s)
                    : combineDot(gamma, sign, q, -pair.coefficient, pair.y, direction, pair.y);
            sign = 1;
            q = direction;
        }
        for (int i = 0; i < size; i++) {
            Pair pair = pairs.get(i);
            double[] next = i + 1 < size ? pairs.get(i + 1).y : g;
            product = combineDot(1, direction, pair.coefficient - product / pair.sy, pair.s, direction, next);
        }
        return product;
    }

    /** s and y of the newest pair, then those of the one before, and so on. */
    double[][] newestFirst() {
        double[][] vectors = new double[2 * size][];
        for (int i = 0; i < size; i++) {
            Pair pair = pairs.get(size - 1 - i);
            vectors[2 * i] = pair.s;
            vectors[2 * i + 1] = pair.y;
        }
        return vectors;
    }

    private Pair append(int n, double sy) {
        if (size == pairs.size()) {
            pairs.add(new Pair(n));
        }
        Pair newest = pairs.get(size++);
        newest.sy = sy;
        return newest;
    }
}
