package org.talweg.solvers.quasinewton;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;

/**
 * The two-loop recursion on inner products, for long vectors. Its q always lies in the span of g and the pairs, so the
 * loops need only the products of those with each other. That leaves two passes over the pairs, one for their products
 * with g and one to add them up, and neither moves q to and from memory for each pair.
 *
 * <p>Pairs are numbered from the newest here.
 */
final class PairProducts {
    /** Below this y·y / g·g, a difference of products with g has lost over two digits. */
    private static final double SMALL_CHANGE = 1e-4;

    private final BfgsPairs pairs;
    /** For each pair i, the products of y_i with s_i, y_i, s_{i+1}, y_{i+1}, and so on. */
    private final List<double[]> withChange = new ArrayList<>();
    /** The products of the last gradient with s_0, y_0, s_1, y_1, and so on. */
    private double[] withGradient = {};

    private long lastStep = -1;

    PairProducts(BfgsPairs pairs) {
        this.pairs = pairs;
    }

    /** Takes in a step that has left the pairs as they were. */
    void skip(Step step) {
        withGradient = Vectors.dots(pairs.newestFirst(), step.gradient());
        lastStep = step.index();
    }

    /** Takes in a step whose pair, with these s·y and y·y, has just been added. */
    void add(Step step, double sy, double yy) {
        double[][] vectors = pairs.newestFirst();
        double[] before = withGradient;
        boolean follows = step.index() == lastStep + 1;
        skip(step);
        double[] products;
        if (follows && yy >= SMALL_CHANGE * Vectors.dot(step.gradient(), step.gradient())) {
            // v·y = v·g_{k+1} − v·g_k saves a third pass.
            products = new double[vectors.length];
            products[0] = sy;
            products[1] = yy;
            for (int k = 2; k < products.length; k++) {
                products[k] = withGradient[k] - before[k - 2];
            }
        } else {
            products = Vectors.dots(vectors, vectors[1]);
        }
        withChange.addFirst(products);
        withChange.subList(pairs.size(), withChange.size()).clear();
    }

    /** As {@link BfgsPairs#descend}, for the gradient of the step last taken in. */
    double descend(double gamma, double[] g, double[] direction) {
        int m = pairs.size();
        // First loop: q = −g − Σ a_j y_j over the newer pairs, and a_i = s_i·q / s_i·y_i.
        double[] a = new double[m];
        for (int i = 0; i < m; i++) {
            double sq = -withGradient[2 * i];
            for (int j = 0; j < i; j++) {
                sq -= a[j] * sy(i, j);
            }
            a[i] = sq / sy(i, i);
        }
        // Second loop: r = γq + Σ c_j s_j over the older pairs, and c_i = a_i − y_i·r / s_i·y_i.
        double[] coefficients = new double[2 * m];
        for (int i = m - 1; i >= 0; i--) {
            double yq = -withGradient[2 * i + 1];
            for (int j = 0; j < m; j++) {
                yq -= a[j] * yy(i, j);
            }
            double yr = gamma * yq;
            for (int j = m - 1; j > i; j--) {
                yr += coefficients[2 * j] * sy(j, i);
            }
            coefficients[2 * i] = a[i] - yr / sy(i, i);
            coefficients[2 * i + 1] = -gamma * a[i];
        }
        return Vectors.combineDot(-gamma, g, coefficients, pairs.newestFirst(), direction, g);
    }

    /** s_i·y_j, for i ≥ j. */
    private double sy(int i, int j) {
        return withChange.get(j)[2 * (i - j)];
    }

    private double yy(int i, int j) {
        return withChange.get(Math.min(i, j))[2 * Math.abs(i - j) + 1];
    }
}
