package org.talweg.solvers.newton;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * {@code newton}: d solves (∇²f + τD) d = −g, with τ = 0 if the Hessian is positive definite and otherwise raised
 * until a Cholesky factor exists (Nocedal and Wright, algorithm 3.3). D = |diag ∇²f| stands for their identity, so
 * that the shift suits each variable's scale.
 */
public final class ModifiedNewton implements DirectionRule {
    private static final double FIRST_SHIFT = 1e-10;
    private static final double SHIFT_GROWTH = 4;
    /** A diagonal entry counts as at least this share of the largest entry in its row. */
    private static final double SMALLEST_DIAGONAL = 1e-8;

    private @Nullable Workspace workspace;

    @Override
    public double storage(int n, int m) {
        return 2.0 * n * n;
    }

    @Override
    public void prepare(Run run) {
        workspace = new Workspace(run);
    }

    @Override
    public void begin(Point point, double[] direction) {
        Workspace work = Objects.requireNonNull(workspace);
        // A restart means that Newton's direction has just failed at this point, so −g is used.
        if (work.begun || !work.solve(point, direction)) {
            DirectionRule.super.begin(point, direction);
        }
        work.begun = true;
    }

    @Override
    public void next(Step step, double[] direction) {
        if (Objects.requireNonNull(workspace).solve(step.point(), direction)) {
            step.restartIfUphill(direction);
        } else {
            step.restart(direction);
        }
    }

    private static final class Workspace {
        private final Run run;
        private final int n;
        private final double[] hessian;
        private final double[] diagonal;
        private final DMatrixRMaj factor;
        private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky;
        private boolean begun;

        Workspace(Run run) {
            this.run = run;
            n = run.dimension();
            hessian = new double[n * n];
            diagonal = new double[n];
            factor = new DMatrixRMaj(n, n);
            cholesky = DecompositionFactory_DDRM.chol(n, true);
        }

        /** False if the Hessian is not finite. */
        boolean solve(Point point, double[] direction) {
            point.hessian(hessian);
            if (!Vectors.isFinite(hessian)) {
                return false;
            }
            double shift = measureDiagonal() ? 0 : 1;
            while (!factorise(shift)) {
                run.checkpoint();
                shift = Math.max(SHIFT_GROWTH * shift, FIRST_SHIFT);
                if (Double.isInfinite(shift)) {
                    return false;
                }
            }
            if (shift > 0) {
                run.tally("modified Hessians");
                // A shift that only just suffices leaves the matrix nearly singular, and the step far too long.
                if (!factorise(2 * shift)) {
                    return false;
                }
            }
            Vectors.scale(-1, point.gradient(), direction);
            cholesky.getT(factor);
            TriangularSolver_DDRM.solveL(factor.data, direction, n);
            TriangularSolver_DDRM.solveTranL(factor.data, direction, n);
            return Vectors.isFinite(direction);
        }

        /** Fills in D, and tells whether the Hessian's diagonal has no negative entry. */
        private boolean measureDiagonal() {
            boolean noneNegative = true;
            for (int i = 0; i < n; i++) {
                double largest = 0;
                for (int j = 0; j < n; j++) {
                    largest = Math.max(largest, Math.abs(hessian[i * n + j]));
                }
                double entry = hessian[i * n + i];
                noneNegative &= entry >= 0;
                diagonal[i] = largest == 0 ? 1 : Math.max(Math.abs(entry), SMALLEST_DIAGONAL * largest);
            }
            return noneNegative;
        }

        private boolean factorise(double shift) {
            Vectors.copy(hessian, factor.data);
            for (int i = 0; i < n; i++) {
                factor.data[i * n + i] += shift * diagonal[i];
            }
            return cholesky.decompose(factor);
        }
    }
}
