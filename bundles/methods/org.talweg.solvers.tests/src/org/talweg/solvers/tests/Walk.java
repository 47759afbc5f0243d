package org.talweg.solvers.tests;

import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.testing.TestProblem;

/** The iterates of a run with their values and gradients, from which a test can rebuild s, y and d. */
record Walk(List<double[]> points, List<double[]> gradients, List<Double> values) {
    static Walk of(String method, Problem problem, int steps) {
        Walk walk = new Walk(Methods.iterates(method, problem, steps), new ArrayList<>(), new ArrayList<>());
        for (double[] x : walk.points) {
            walk.gradients.add(new double[x.length]);
            walk.values.add(((Gradient) problem).valueAndGradient(x, walk.gradients.getLast()));
        }
        return walk;
    }

    /** A convex function of n variables that is far from quadratic, with a seeded shape and start. */
    static TestProblem convex(int n, long seed) {
        TestProblem quadratic = TestProblem.quadratic(n, seed);
        return new TestProblem(
                x -> quadratic.value(x) + dot(x, x) * dot(x, x) / (8 * n),
                x -> {
                    double[] gradient = new double[n];
                    quadratic.valueAndGradient(x, gradient);
                    return mix(1, gradient, dot(x, x) / (2 * n), x);
                },
                quadratic.start());
    }

    static double[] mix(double alpha, double[] a, double beta, double[] b) {
        double[] result = new double[a.length];
        Vectors.combine(alpha, a, beta, b, result);
        return result;
    }

    static double cosine(double[] a, double[] b) {
        return dot(a, b) / (Vectors.norm(a) * Vectors.norm(b));
    }

    int steps() {
        return points.size() - 1;
    }

    double[] g(int k) {
        return gradients.get(k);
    }

    double[] s(int k) {
        return mix(1, points.get(k + 1), -1, points.get(k));
    }

    double[] y(int k) {
        return mix(1, g(k + 1), -1, g(k));
    }
}
