package org.talweg.solvers.newton;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.talweg.core.math.Vectors;

/**
 * Lowers the model m(p) = g·p + ½ p·Bp by conjugate gradients from p = 0, within ‖p‖ ≤ Δ. T. Steihaug, SIAM J. Numer.
 * Anal. 20 (1983) 626–637. With Δ = ∞ it stops short of a direction of negative curvature, as Dembo and Steihaug do.
 */
public final class TruncatedCg {
    /** In exact arithmetic n steps suffice; an ill-conditioned B takes several times as many. */
    private static final long SWEEPS = 10;

    private final double[] residual;
    private final double[] conjugate;
    private final double[] product;

    /** Allocates for n variables. */
    public TruncatedCg(int n) {
        residual = new double[n];
        conjugate = new double[n];
        product = new double[n];
    }

    /** The forcing term min(½, √‖g‖), which makes an inexact Newton method converge superlinearly. */
    public static double forcing(double[] g) {
        return Math.min(0.5, Math.sqrt(Vectors.norm(g)));
    }

    /**
     * Writes p, and returns m(p). With no bound and no positive curvature along g, p is 0.
     *
     * @param times writes B times its first argument into its second
     * @param forcing the iteration ends once ‖g + Bp‖ ≤ forcing · ‖g‖
     */
    public double solve(BiConsumer<double[], double[]> times, double[] g, double forcing, double radius, double[] p) {
        Arrays.fill(p, 0);
        // In units of ‖g‖, since the cube of a large gradient overflows in d·Bd.
        double unit = Vectors.norm(g);
        Vectors.scale(1 / unit, g, residual);
        Vectors.scale(-1, residual, conjugate);
        double squares = dot(residual, residual);
        double model = 0;
        for (long j = 0; j < SWEEPS * p.length && squares > forcing * forcing; j++) {
            times.accept(conjugate, product);
            double curvature = dot(conjugate, product);
            if (!Double.isFinite(curvature)) {
                curvature = 0;
            }
            double toMinimum = curvature > 0 ? unit * squares / curvature : Double.POSITIVE_INFINITY;
            double length = Double.isFinite(radius) ? Math.min(toMinimum, toBoundary(p, radius)) : toMinimum;
            if (!Double.isFinite(length)) {
                break;
            }
            Vectors.addScaled(length, conjugate, p);
            model += length * (length * curvature / 2 - unit * squares);
            if (length < toMinimum) {
                break;
            }
            Vectors.addScaled(length / unit, product, residual);
            double previous = squares;
            squares = dot(residual, residual);
            Vectors.combine(-1, residual, squares / previous, conjugate, conjugate);
        }
        return model;
    }

    /** The τ ≥ 0 with ‖p + τd‖ = Δ, in the form that does not cancel for p·d ≥ 0. */
    private double toBoundary(double[] p, double radius) {
        double filled = Vectors.norm(p) / radius;
        double room = Math.max(0, 1 - filled * filled);
        double along = dot(p, conjugate) / radius;
        return radius * room / (along + Math.sqrt(along * along + room * dot(conjugate, conjugate)));
    }
}
