package org.talweg.solvers.trustregion;

import org.talweg.core.Parameters;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.newton.TruncatedCg;

/** {@code trust-steihaug}: Newton's model through Hessian-vector products. Nocedal and Wright, algorithms 4.1, 7.2. */
public final class Steihaug extends TrustRegion {
    /** A step this near to the radius has reached the boundary, but for rounding. */
    private static final double ON_BOUNDARY = 1 - 1e-8;

    private TruncatedCg inner = new TruncatedCg(0);

    /** Creates the solver from its declared parameters. */
    public Steihaug(Parameters parameters) {
        super(parameters);
    }

    @Override
    public double storage(int n, int m) {
        return 5.0 * n;
    }

    @Override
    protected void prepare(Run run) {
        inner = new TruncatedCg(run.dimension());
    }

    @Override
    protected double propose(Point point, double radius, double[] step) {
        double[] g = point.gradient();
        return inner.solve(point::hessianTimes, g, TruncatedCg.forcing(g), radius, step);
    }

    @Override
    protected void learn(Run run, Point from, Point trial, double[] step) {
        // The model is the problem's own.
    }

    @Override
    protected double resize(double radius, double length, double rho) {
        if (rho < 0.25) {
            return length / 4;
        }
        return rho > 0.75 && length >= ON_BOUNDARY * radius ? 2 * radius : radius;
    }
}
