package org.talweg.solvers.direct;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;

/**
 * {@code nelder-mead}, with the steps and tie rules of Lagarias, Reeds, Wright and Wright, SIAM J. Optim. 9 (1998)
 * 112–147. A simplex can flatten and close in on a point that is no minimum (McKinnon, in the same volume), so a closed
 * simplex is rebuilt, and its size goes to the referee only once a rebuilt one closes on the same place.
 */
public final class NelderMead implements Solver {
    /** A rebuilt simplex confirms the old point if it ends within this many region tolerances of it. */
    private static final double SAME_PLACE = 100;
    /** It also does if f fell by no more than this share: in a flat valley the place is not determined. */
    private static final double SAME_VALUE = 1e-12;

    private final boolean adaptive;
    private final double size;

    /** Creates the solver from its declared parameters. */
    public NelderMead(Parameters parameters) {
        adaptive = parameters.flag("adaptive");
        size = parameters.real("size");
    }

    @Override
    public boolean usesGradient() {
        return false;
    }

    @Override
    public double storage(int n, int m) {
        return (n + 1.0) * n;
    }

    @Override
    public void minimise(Run run) {
        Point start = run.newPoint();
        run.accept(start);
        double tolerance = run.rules().regionTolerance();
        Simplex simplex = new Simplex(run, start, adaptive);
        double[] anchor = start.x().clone();
        double anchorValue = start.value();
        double startValue = anchorValue;
        simplex.rebuild(size);
        boolean rebuilt = false;
        while (true) {
            simplex.iterate();
            Point best = simplex.best();
            double extent = simplex.extent();
            // If the minimum is 0, a change relative to f is never small, so the total fall so far gives an absolute
            // floor.
            double negligible = SAME_VALUE * Math.max(Math.abs(anchorValue), Math.ulp(startValue - anchorValue));
            boolean confirms = rebuilt
                    && (anchorValue - best.value() <= negligible
                            || simplex.distanceTo(anchor) <= SAME_PLACE * tolerance);
            if (extent > tolerance || confirms) {
                run.accept(best, extent);
            } else {
                run.accept(best);
                Vectors.copy(best.x(), anchor);
                anchorValue = best.value();
                simplex.rebuild(size);
                rebuilt = true;
                run.countRestart();
            }
        }
    }
}
