package org.talweg.solvers.direct;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;

/**
 * {@code powell-least-squares}: Gauss–Newton steps from the derivatives Γ of r along n directions D. Each step becomes
 * one of the directions, with a derivative that its line search gives for nothing.
 */
public final class PowellLeastSquares extends SearchingSolver {
    private static final double INCREMENT = 1e-6;
    /** Takes over beyond |x_i| = 100, where the fixed increment begins to be lost in rounding. */
    private static final double RELATIVE_INCREMENT = 1e-8;

    private final boolean failsIfSingular;

    /** Creates the solver from its declared parameters. */
    public PowellLeastSquares(Parameters parameters) {
        super(parameters);
        failsIfSingular = parameters.has("eps");
    }

    @Override
    boolean usesResiduals() {
        return true;
    }

    @Override
    public double storage(int n, int m) {
        return m == 0 ? 0 : 5.0 * m * n + 3.0 * n * n;
    }

    @Override
    Iteration prepare(Run run, SearchIterate iterate) {
        return new Model(run, iterate);
    }

    private final class Model implements Iteration {
        private final Run run;
        private final SearchIterate iterate;
        private final int n;
        /** Γᵀ and Dᵀ: a row for each direction. */
        private final DMatrixRMaj slopes;

        private final double[] directions;
        private final DMatrixRMaj factored;
        private final DMatrixRMaj residuals;
        private final DMatrixRMaj q;
        private final SolvePseudoInverseSvd_DDRM solver;
        private final double[] p;
        private final double[] d;
        private final double[] v;

        Model(Run run, SearchIterate iterate) {
            this.run = run;
            this.iterate = iterate;
            n = run.dimension();
            int m = run.residualCount();
            slopes = new DMatrixRMaj(n, m);
            directions = new double[n * n];
            factored = new DMatrixRMaj(m, n);
            residuals = new DMatrixRMaj(m, 1);
            q = new DMatrixRMaj(n, 1);
            solver = new SolvePseudoInverseSvd_DDRM(m, n);
            p = new double[n];
            d = new double[n];
            v = new double[m];
        }

        @Override
        public void begin() {
            slopes.zero();
            Arrays.fill(directions, 0);
            for (int i = 0; i < n; i++) {
                Arrays.fill(d, 0);
                d[i] = 1;
                double increment = Math.max(INCREMENT, RELATIVE_INCREMENT * Math.abs(iterate.x()[i]));
                if (!difference(increment) && !difference(-increment)) {
                    throw run.giveUp(Reason.NOT_FINITE, "the residuals are not finite beside variable " + (i + 1));
                }
                store(i);
            }
        }

        @Override
        public boolean advance(double eps) {
            solveForStep();
            double step = iterate.search(d);
            double[] r = iterate.here().residuals();
            if (dot(r, r) == 0) {
                return true;
            }
            // The derivative of r·r along d is 0 here, so the part of the estimate along r is error.
            iterate.residualSlope(v);
            Vectors.addScaled(-dot(v, r) / dot(r, r), r, v);
            int t = 0;
            for (int i = 1; i < n; i++) {
                t = Math.abs(p[i] * q.data[i]) > Math.abs(p[t] * q.data[t]) ? i : t;
            }
            store(t);
            return Math.max(1, Math.abs(step)) * Vectors.maxNorm(d) < eps;
        }

        /** p = −Γᵀr, ΓᵀΓq = p (the shortest such q) and d = Dq. */
        private void solveForStep() {
            Vectors.scale(-1, iterate.here().residuals(), residuals.data);
            Vectors.multiply(slopes.data, residuals.data, p);
            factored.reshape(v.length, n);
            CommonOps_DDRM.transpose(slopes, factored);
            if (!solver.setA(factored) || failsIfSingular && SingularOps_DDRM.rank(solver.getDecomposition()) < n) {
                throw run.giveUp(Reason.SOLVER_STOPPED, "the estimated Jacobian is singular");
            }
            solver.solve(residuals, q);
            Vectors.multiplyTransposed(directions, q.data, d);
            if (!Vectors.isFinite(d)) {
                throw run.giveUp(Reason.NOT_FINITE, "the Gauss–Newton step is not finite");
            }
        }

        private boolean difference(double increment) {
            Vectors.subtract(
                    iterate.evaluateAt(increment, d).residuals(), iterate.here().residuals(), v);
            Vectors.scale(1 / increment, v, v);
            return Vectors.isFinite(v);
        }

        /** Makes d direction t, scaled so that its derivative v has unit length, unless v is 0 or not finite. */
        private void store(int t) {
            double length = Vectors.norm(v);
            if (length > 0 && Double.isFinite(length)) {
                for (int i = 0; i < v.length; i++) {
                    slopes.set(t, i, v[i] / length);
                }
                for (int i = 0; i < n; i++) {
                    directions[t * n + i] = d[i] / length;
                }
            }
        }
    }
}
