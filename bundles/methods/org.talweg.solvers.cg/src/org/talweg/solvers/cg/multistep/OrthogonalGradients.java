package org.talweg.solvers.cg.multistep;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/**
 * The vectors u_k = g_k − (g_k·u_{k−1}/u_{k−1}·u_{k−1}) u_{k−1} − c of one cycle. c gathers each gradient's projection
 * on the u of two steps before, in place of the rest of a full Gram–Schmidt sum.
 */
public final class OrthogonalGradients {
    private final double[] gathered;
    private double[] latest;
    private double[] previous;
    private boolean hasPrevious;

    /** Room for vectors of length n. */
    public OrthogonalGradients(int n) {
        gathered = new double[n];
        latest = new double[n];
        previous = new double[n];
    }

    /** Begins a cycle with u = g. */
    public void begin(double[] g) {
        Vectors.copy(g, latest);
        Arrays.fill(gathered, 0);
        hasPrevious = false;
    }

    /** Orthogonalises the next gradient. */
    public void add(double[] g) {
        double[] oldest = previous;
        if (hasPrevious) {
            Vectors.addScaled(dot(g, oldest) / dot(oldest, oldest), oldest, gathered);
        }
        previous = latest;
        latest = oldest;
        Vectors.combine(1, g, -dot(g, previous) / dot(previous, previous), previous, latest);
        Vectors.addScaled(-1, gathered, latest);
        hasPrevious = true;
    }

    /** u_k; read only. */
    public double[] latest() {
        return latest;
    }

    /** u_{k−1}; read only. */
    public double[] previous() {
        return previous;
    }
}
