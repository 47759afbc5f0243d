package org.talweg.checker.tests;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Exchanger;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;

/** Σ r_i² with r_i = x_i² − i, with one of the mistakes that authors make. */
public final class FlawedProblem implements Problem, Gradient, Hessian, HessianProduct, Residuals, Jacobian {
    private static final Map<Integer, double[]> STARTS = new ConcurrentHashMap<>();
    private static final Exchanger<Double> SCRATCH = new Exchanger<>();
    private static volatile int latestSize;

    private final String flaw;
    private final int n;
    private final Thread maker = Thread.currentThread();
    private double[] lastValued = {};

    public FlawedProblem(Parameters parameters) {
        flaw = parameters.text("flaw");
        n = has("fixed-size") ? 5 : parameters.integer("n");
        if (has("needs-two") && n < 2) {
            throw new InputException("n must be at least 2");
        }
        latestSize = n;
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public double[] start() {
        double[] start = new double[n];
        Arrays.fill(start, 2);
        return has("shared-start") ? STARTS.computeIfAbsent(n, size -> start) : start;
    }

    @Override
    public OptionalDouble knownMinimum() {
        return OptionalDouble.of(has("high-minimum") ? 0.5 : has("low-minimum") ? -1 : 0);
    }

    @Override
    public double value(double[] x) {
        while (has("spins") && !FlawedSolver.released) {
            Thread.onSpinWait();
        }
        if (has("throws-outside") && x[0] < -100) {
            throw new ArithmeticException("negative");
        }
        lastValued = x.clone();
        double sum = sum(x);
        if (has("changes-x")) {
            x[0]++;
        }
        return has("static-scratch") ? throughScratch(sum) : sum;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double[] at = has("stale-cache") && lastValued.length == n ? lastValued : x;
        for (int i = 0; i < n; i++) {
            gradient[i] = 4 * at[i] * residual(at, i) + (has("adds-to-gradient") ? gradient[i] : 0);
        }
        int wrong = n * 3 / 5;
        gradient[wrong] *= has("gradient") ? -1 : has("gradient-slightly") ? 1.0001 : 1;
        gradient[wrong] += has("gradient-away") ? x[0] - 2 : has("gradient-nan") ? Double.NaN : 0;
        return sum(x) + (has("other-value") ? 1 : 0);
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
        if (!has("sparse-hessian")) {
            Arrays.fill(hessian, 0);
        }
        for (int i = 0; i < n; i++) {
            hessian[i * n + i] = curvature(x, i);
        }
        if (has("hessian") && n > 3) {
            hessian[n + 3] = 0.5;
        }
    }

    @Override
    public void hessianTimes(double[] x, double[] v, double[] product) {
        Arrays.setAll(product, i -> curvature(x, i) * v[i] * (has("product") && i == 1 ? 2 : 1));
    }

    @Override
    public int residualCount() {
        return n;
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        Arrays.setAll(residuals, i -> residual(x, i));
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        Arrays.setAll(jacobian, k -> k / n == k % n ? (has("jacobian") && k / n == 2 ? 1 : 2) * x[k % n] : 0);
    }

    /** What a static work array does when two calls overlap, without leaving the overlap to luck. */
    private double throughScratch(double sum) {
        try {
            return Thread.currentThread() == maker ? sum : sum + SCRATCH.exchange(sum, 5, TimeUnit.SECONDS);
        } catch (InterruptedException | TimeoutException e) {
            return sum;
        }
    }

    private boolean has(String name) {
        return flaw.equals(name);
    }

    private double sum(double[] x) {
        return IntStream.range(0, n)
                .mapToDouble(i -> residual(x, i) * residual(x, i))
                .sum();
    }

    private double residual(double[] x, int i) {
        return x[i] * x[i] - (i + 1.0) / (has("static-size") ? latestSize : n);
    }

    private double curvature(double[] x, int i) {
        return 4 * residual(x, i) + 8 * x[i] * x[i];
    }
}
