package org.talweg.solvers.trustregion;

import static org.talweg.core.math.Vectors.dot;
import static org.talweg.core.math.Vectors.norm;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** The trust region of {@link PowellDogleg}: its model, its radius Δ, and the steps within it. */
public final class DoglegRegion {
    /** The first model's curvature, in units of ‖g‖/Δ; so small that the first step goes to the boundary. */
    private static final double FIRST_CURVATURE = 0.01;
    /** The share of the predicted fall without which the radius is halved. */
    private static final double ENOUGH = 0.1;

    private final SymmetricBroyden model;
    private final double[] work;
    private double radius;

    /** Allocates the model; call {@link #reset} before use. */
    public DoglegRegion(int n) {
        model = new SymmetricBroyden(n);
        work = new double[n];
    }

    /** Begins afresh at a point with the gradient g. */
    public void reset(double newRadius, double[] g) {
        radius = newRadius;
        model.reset(FIRST_CURVATURE * norm(g) / radius);
    }

    /** Δ. */
    public double radius() {
        return radius;
    }

    /** The model, which learns from every step. */
    public SymmetricBroyden model() {
        return model;
    }

    /** Writes the dogleg step: from the Cauchy point c along w = −Hg − c, as far as −Hg or the boundary. */
    public void ordinaryStep(double[] g, double[] s) {
        double length = norm(g);
        model.multiply(g, work);
        double curvature = dot(g, work);
        if (radius * curvature <= length * length * length) {
            Vectors.scale(-radius / length, g, s);
            return;
        }
        Vectors.scale(-dot(g, g) / curvature, g, s);
        model.solve(g, work);
        Vectors.combine(-1, work, -1, s, work);
        double room = Math.max(0, radius * radius - dot(s, s));
        double along = dot(s, work);
        double divisor = Math.abs(along) + Math.sqrt(along * along + room * dot(work, work));
        if (divisor != 0) {
            Vectors.addScaled(Math.min(1, (along < 0 ? -room : room) / divisor), work, s);
        }
    }

    /** Writes a step of length min(Δ, ‖g‖/‖Be‖) downhill along the coordinate vector e. */
    public void specialStep(int coordinate, double[] g, double[] s) {
        Arrays.fill(s, 0);
        s[coordinate] = 1;
        model.multiply(s, work);
        double length = Math.min(radius, norm(g) / norm(work));
        s[coordinate] = g[coordinate] > 0 ? -length : length;
    }

    /** Sets Δ to ½, 1 or 2 times ‖s‖, after an ordinary step that changed f by {@code rise} and g by y. */
    public void resize(double[] g, double[] s, double[] y, double rise) {
        model.multiply(s, work);
        if (!(rise <= ENOUGH * (dot(g, s) + dot(s, work) / 2))) {
            radius = norm(s) / 2;
            return;
        }
        Vectors.subtract(y, work, work);
        boolean grows = dot(y, s) <= 0 || -dot(g, s) / dot(y, s) >= 2 || norm(work) <= norm(g) / 2;
        radius = (grows ? 2 : 1) * norm(s);
    }
}
