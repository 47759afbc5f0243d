package org.talweg.solvers.trustregion;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.math.DenseSymmetric;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Checkpoint;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.newton.TruncatedCg;

/** {@code trust-sr1}: a model B that may be indefinite, updated at every trial. Nocedal and Wright, algorithm 6.2. */
public final class TrustSymmetricRankOne extends TrustRegion {
    private static final double SMALLEST_COSINE = 1e-8;
    /** Products with B cost no evaluation, so the subproblem is solved closely. */
    private static final double FORCING = 1e-10;

    private TruncatedCg inner = new TruncatedCg(0);
    private DenseSymmetric model = new DenseSymmetric(0);
    private double[] miss = {};

    /** Creates the solver from its declared parameters. */
    public TrustSymmetricRankOne(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return (n + 4.0) * n;
    }

    @Override
    protected void prepare(Run run) {
        int n = run.dimension();
        inner = new TruncatedCg(n);
        miss = new double[n];
        model = new DenseSymmetric(n);
    }

    @Override
    protected double propose(Point point, double radius, double[] step) {
        return inner.solve(this::times, point.gradient(), FORCING, radius, step);
    }

    private void times(double[] v, double[] product) {
        Checkpoint.pass();
        model.multiply(v, product);
    }

    @Override
    protected void learn(Run run, Point from, Point trial, double[] s) {
        // v = y − Bs
        model.multiply(s, miss);
        Vectors.combine(-1, from.gradient(), -1, miss, miss);
        Vectors.addScaled(1, trial.gradient(), miss);
        double vs = dot(miss, s);
        if (Math.abs(vs) > SMALLEST_COSINE * Vectors.norm(miss) * Vectors.norm(s)
                && Double.isFinite(dot(miss, miss) / vs)) {
            model.add(1 / vs, 0, 0, miss, miss);
        } else {
            run.countSkippedUpdate();
        }
    }

    @Override
    protected double resize(double radius, double length, double rho) {
        if (rho < 0.1) {
            return radius / 2;
        }
        return rho > 0.75 && length > 0.8 * radius ? 2 * radius : radius;
    }
}
