package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import org.talweg.core.Parameters;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.solvers.quasinewton.DenseQuasiNewton;
import org.talweg.solvers.quasinewton.InverseHessian;

/**
 * {@code bfgs-projected}: BFGS on Davidon's projections z and q of s and y, which keep what earlier steps taught H
 * without exact searches. Shanno and Phua, J. Optim. Theory Appl. 25 (1978) 507–518.
 */
public final class ProjectedBfgs extends DenseQuasiNewton {
    private final boolean scale;
    private final double eps;
    private boolean started;
    // Each pair is a vector and its image under H⁻¹: (u, w), (v, t) and, on the plane of u and v, (z, q) for (s, y).
    private double[] u = {};
    private double[] w = {};
    private double[] v = {};
    private double[] t = {};
    private double[] z = {};
    private double[] q = {};

    /** Creates the rule from its declared parameters. */
    public ProjectedBfgs(Parameters parameters) {
        scale = parameters.flag("scale");
        eps = parameters.real("eps");
    }

    /** The vector u that is carried from step to step, to be read only. */
    public double[] carried() {
        return u;
    }

    /** w = H⁻¹u, to be read only. */
    public double[] carriedImage() {
        return w;
    }

    @Override
    public void prepare(Run run) {
        super.prepare(run);
        int n = run.dimension();
        u = new double[n];
        w = new double[n];
        v = new double[n];
        t = new double[n];
        z = new double[n];
        q = new double[n];
    }

    @Override
    public void begin(Point point, double[] direction) {
        started = false;
        super.begin(point, direction);
    }

    @Override
    protected boolean update(InverseHessian h, Step step, double[] scratch) {
        double[] s = step.displacement();
        double[] y = step.gradientChange();
        double[] g = step.previousGradient();
        double sy = dot(s, y);
        double gamma = sy / dot(y, y);
        if (!(gamma > 0 && Double.isFinite(gamma))) {
            resetAt(h, step.gradient());
            return false;
        }
        if (!started) {
            h.reset(scale ? gamma : 1);
            resetAt(h, g);
            started = true;
        }
        h.multiply(g, scratch);
        // H⁻¹s = −a g_k: a is the step length, over γ if H has just been scaled.
        double a = -dot(s, g) / dot(g, scratch);
        h.multiply(y, scratch);
        Vectors.subtract(s, scratch, v);
        Vectors.combine(-a, g, -1, y, t);
        if (!(dot(v, t) >= eps)) {
            return false;
        }
        if (dot(u, u) < eps) {
            resetAt(h, g);
        }
        project(a, g, y);
        if (!(sy >= eps && dot(z, q) >= eps)) {
            boolean made = h.updateBroyden(1, s, y, scratch);
            resetAt(h, step.gradient());
            return made;
        }
        h.multiply(q, scratch);
        boolean made = h.updateBroyden(1, z, q, scratch);
        if (made) {
            carryForward(y, scratch);
        }
        return made;
    }

    private void resetAt(InverseHessian h, double[] gradient) {
        h.multiply(gradient, u);
        Vectors.copy(gradient, w);
    }

    /** z = −a YM⁻¹Yᵀg_k and q = WM⁻¹Yᵀy, for Y = [v, u], W = [t, w] and M = YᵀW; without u and w if M is singular. */
    private void project(double a, double[] g, double[] y) {
        double vt = dot(v, t);
        double vw = dot(v, w);
        double ut = dot(u, t);
        double uw = dot(u, w);
        double vg = dot(v, g);
        double vy = dot(v, y);
        double determinant = vt * uw - vw * ut;
        if (determinant > eps * eps && Double.isFinite(determinant)) {
            double ug = dot(u, g);
            double uy = dot(u, y);
            Vectors.combine(-a * (uw * vg - vw * ug) / determinant, v, -a * (vt * ug - ut * vg) / determinant, u, z);
            Vectors.combine((uw * vy - vw * uy) / determinant, t, (vt * uy - ut * vy) / determinant, w, q);
        } else {
            Vectors.scale(-a * vg / vt, v, z);
            Vectors.scale(vy / vt, t, q);
        }
    }

    /** The next u is orthogonal to y in the plane of u and v; w is its image under the new H⁻¹. */
    private void carryForward(double[] y, double[] e) {
        double vy = dot(v, y);
        double uy = dot(u, y);
        Vectors.combine(vy, u, -uy, v, u);
        Vectors.combine(vy, w, -uy, t, w);
        Vectors.combine(1, t, 1, q, e);
        Vectors.addScaled(-dot(z, w) / dot(z, e), e, w);
    }
}
