package org.talweg.solvers.tests;

import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;

/** The iterates of a run with their values and gradients, from which a test can rebuild s, y and d. */
public record Trajectory(List<double[]> points, List<double[]> gradients, List<Double> values) {
    public static Trajectory of(String method, Problem problem, int steps) {
        Trajectory path =
                new Trajectory(Methods.iterates(method, problem, steps), new ArrayList<>(), new ArrayList<>());
        for (double[] x : path.points) {
            path.gradients.add(new double[x.length]);
            path.values.add(((Gradient) problem).valueAndGradient(x, path.gradients.getLast()));
        }
        return path;
    }

    /** alpha a + beta b. */
    public static double[] combine(double alpha, double[] a, double beta, double[] b) {
        double[] result = new double[a.length];
        Vectors.combine(alpha, a, beta, b, result);
        return result;
    }

    public static double cosine(double[] a, double[] b) {
        return dot(a, b) / (Vectors.norm(a) * Vectors.norm(b));
    }

    public int steps() {
        return points.size() - 1;
    }

    public double[] g(int k) {
        return gradients.get(k);
    }

    public double[] s(int k) {
        return combine(1, points.get(k + 1), -1, points.get(k));
    }

    public double[] y(int k) {
        return combine(1, g(k + 1), -1, g(k));
    }
}
