package org.talweg.solvers.quasinewton.variablemetric;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** A BFGS estimate B = LDLᵀ of the Hessian, with L unit lower triangular. D stays positive whatever the rounding. */
final class FactoredHessian {
    /** Where D_j grows by more than this, the usual recurrence for L cancels. */
    private static final double LARGE_GROWTH = 4;

    /** What is done to B just before an update. */
    enum Scaling {
        NONE,
        /** Before the first, B = (y·y / s·y) I. */
        INITIAL,
        /** Before each, B is multiplied by s·y / s·Bs. */
        SELF
    }

    private final Scaling scaling;
    private final double[][] columns;
    private final double[] diagonal;
    private final double[] bs;
    private final double[] z;
    private final double[] p;
    private final double[] t;
    private boolean updated;

    /** B = I. */
    FactoredHessian(int n, Scaling scaling) {
        this.scaling = scaling;
        columns = new double[n][n];
        diagonal = new double[n];
        bs = new double[n];
        z = new double[n];
        p = new double[n];
        t = new double[n + 1];
        reset(1);
    }

    /** B = diag(b0), where one number stands for all. */
    void reset(double... b0) {
        for (int j = 0; j < columns.length; j++) {
            Arrays.fill(columns[j], 0);
            columns[j][j] = 1;
            diagonal[j] = b0[j % b0.length];
        }
        updated = false;
    }

    /** out = Bv. */
    void multiply(double[] v, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < columns.length; j++) {
            Vectors.addScaled(diagonal[j] * dot(columns[j], v), columns[j], out);
        }
    }

    /** out = −B⁻¹g. */
    void newtonStep(double[] g, double[] out) {
        solveLower(g);
        Arrays.fill(out, 0);
        for (int j = columns.length - 1; j >= 0; j--) {
            out[j] = -p[j] / diagonal[j] - dot(columns[j], out);
        }
    }

    /** B += yyᵀ/s·y − Bs(Bs)ᵀ/s·Bs. Returns false, with B unchanged, unless both curvatures are positive. */
    boolean update(double[] s, double[] y) {
        double sy = dot(s, y);
        double size = dot(y, y) / sy;
        if (!(size > 0 && Double.isFinite(size))) {
            return false;
        }
        if (scaling == Scaling.INITIAL && !updated) {
            Arrays.fill(diagonal, size);
        }
        multiply(s, bs);
        double sBs = dot(s, bs);
        if (!(sBs > 0 && Double.isFinite(sBs))) {
            return false;
        }
        // φ [B − Bs(Bs)ᵀ/s·Bs] + yyᵀ/s·y, adding first so that B stays definite on the way.
        double phi = scaling == Scaling.SELF ? sy / sBs : 1;
        addRankOne(y, phi * sy);
        addRankOne(bs, -sBs);
        Vectors.scale(phi, diagonal, diagonal);
        updated = true;
        return true;
    }

    /** B += vvᵀ/divisor, by the composite-t method of Fletcher and Powell, Math. Comp. 28 (1974) 1067–1087. */
    private void addRankOne(double[] v, double divisor) {
        int n = columns.length;
        solveLower(v);
        t[0] = divisor;
        for (int j = 0; j < n; j++) {
            t[j + 1] = t[j] + p[j] * p[j] / diagonal[j];
        }
        if (divisor < 0 && t[n] >= 0) {
            // Rounding would make B indefinite: subtract just so much less that it stays definite.
            t[n] = Math.ulp(1.0) * divisor;
            for (int j = n - 1; j >= 0; j--) {
                t[j] = t[j + 1] - p[j] * p[j] / diagonal[j];
            }
        }
        Vectors.copy(v, z);
        for (int j = 0; j < n; j++) {
            double growth = t[j + 1] / t[j];
            double beta = p[j] / diagonal[j] / t[j + 1];
            double[] column = columns[j];
            for (int i = j + 1; i < n; i++) {
                double before = z[i];
                z[i] -= p[j] * column[i];
                column[i] = growth > LARGE_GROWTH ? column[i] / growth + beta * before : column[i] + beta * z[i];
            }
            diagonal[j] *= growth;
        }
    }

    /** p = L⁻¹v. */
    private void solveLower(double[] v) {
        Vectors.copy(v, z);
        for (int j = 0; j < columns.length; j++) {
            p[j] = z[j];
            Vectors.addScaled(-p[j], columns[j], z);
        }
    }
}
