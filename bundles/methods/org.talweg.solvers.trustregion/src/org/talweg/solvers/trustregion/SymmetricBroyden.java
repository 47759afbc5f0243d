package org.talweg.solvers.trustregion;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.math.DenseSymmetric;
import org.talweg.core.math.Vectors;

/** A Hessian estimate B, which may be indefinite, and its inverse H, under Powell's symmetric Broyden update. */
public final class SymmetricBroyden {
    /** The share of |det B| that an update must leave. */
    private static final double KEPT = 0.1;

    private final DenseSymmetric matrix;
    private final DenseSymmetric inverse;
    private final double[] y;
    private final double[] mu;
    private final double[] h;
    private final double[] eta;

    /** Allocates both matrices; call {@link #reset} before use. */
    public SymmetricBroyden(int n) {
        matrix = new DenseSymmetric(n);
        inverse = new DenseSymmetric(n);
        y = new double[n];
        mu = new double[n];
        h = new double[n];
        eta = new double[n];
    }

    /** B = curvature · I. */
    public void reset(double curvature) {
        matrix.reset(curvature);
        inverse.reset(1 / curvature);
    }

    /** out = Bv. */
    public void multiply(double[] v, double[] out) {
        matrix.multiply(v, out);
    }

    /** out = Hv. */
    public void solve(double[] v, double[] out) {
        inverse.multiply(v, out);
    }

    /** Makes B⁺s = y, unless |det B| would fall more than tenfold; returns whether y had to be damped for that. */
    public boolean update(double[] s, double[] gradientChange) {
        Vectors.copy(gradientChange, y);
        solve(s, h);
        double squares = dot(s, s);
        double sigma = measure(s);
        boolean damped = Math.abs(sigma) < KEPT * squares * squares;
        if (damped) {
            damp(s, squares, sigma);
            sigma = measure(s);
        }
        matrix.add(0, 1 / squares, -dot(mu, s) / (squares * squares), mu, s);
        inverse.add(-dot(s, h) / sigma, dot(y, h) / sigma, -dot(eta, y) / sigma, eta, h);
        return damped;
    }

    /** Sets μ = y − Bs and η = Hy − s, and returns σ = −(s·s)² det B⁺ / det B. */
    private double measure(double[] s) {
        multiply(s, mu);
        Vectors.subtract(y, mu, mu);
        solve(y, eta);
        Vectors.subtract(eta, s, eta);
        return dot(eta, y) * dot(s, h) - dot(y, h) * dot(y, h);
    }

    /** y ← Bs + tμ + t(1 − t)(μ·s/s·s) s, with the t that leaves a tenth of det B. */
    private void damp(double[] s, double squares, double sigma) {
        double b = sigma + squares * dot(y, h);
        double e = sigma + KEPT * squares * squares;
        double offset = dot(y, h) - KEPT * squares;
        double t = 1 - e / (b + (b < 0 ? -squares : squares) * Math.sqrt(offset * offset + (1 - KEPT) * e));
        Vectors.addScaled(t - 1, mu, y);
        Vectors.addScaled(t * (1 - t) * dot(mu, s) / squares, s, y);
    }
}
