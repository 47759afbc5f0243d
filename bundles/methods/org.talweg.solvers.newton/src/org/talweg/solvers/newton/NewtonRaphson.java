package org.talweg.solvers.newton;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/** {@code newton-raphson}: x⁺ = x − (∇²f)⁻¹g, with the Hessian unmodified and the step untested. */
public sealed class NewtonRaphson implements Solver permits NewtonDavidon {
    private final OwnStop stop;

    /** Creates the solver from its declared parameters. */
    public NewtonRaphson(Parameters parameters) {
        stop = new OwnStop(parameters);
    }

    @Override
    public final double storage(int n, int m) {
        return 2.0 * n * n;
    }

    @Override
    public final void minimise(Run run) {
        int n = run.dimension();
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        DMatrixRMaj downhill = new DMatrixRMaj(n, 1);
        DMatrixRMaj d = new DMatrixRMaj(n, 1);
        LinearSolverDense<DMatrixRMaj> lu = LinearSolverFactory_DDRM.lu(n);
        Point current = run.newPoint();
        Point next = run.newPoint();
        while (true) {
            run.accept(current);
            stop.test(run, "max|g_i|", current.gradientNorm());
            current.hessian(hessian.data);
            if (!Vectors.isFinite(hessian.data)) {
                throw run.giveUp(Reason.NOT_FINITE, "the Hessian is not finite");
            }
            Vectors.scale(-1, current.gradient(), downhill.data);
            lu.setA(hessian);
            lu.solve(downhill, d);
            if (!Vectors.isFinite(d.data)) {
                throw run.giveUp(Reason.SOLVER_STOPPED, "the Hessian is singular, so there is no Newton step");
            }
            step(current, d.data, next);
            if (Vectors.maxDistance(next.x(), current.x()) == 0) {
                throw run.giveUp(Reason.STALLED, "the run has stalled: the step is too short to change x");
            }
            Point previous = current;
            current = next;
            next = previous;
        }
    }

    /** Moves {@code next} to the new iterate along Newton's direction. */
    void step(Point current, double[] d, Point next) {
        next.moveTo(current, 1, d);
    }
}
