package org.talweg.solvers.direct;

import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;

/** {@code zangwill}: conjugate directions, with a coordinate search in each iteration against their dependence. */
public final class Zangwill extends SearchingSolver {
    /** Creates the solver from its declared parameters. */
    public Zangwill(Parameters parameters) {
        super(parameters);
    }

    @Override
    Iteration prepare(Run run, SearchIterate iterate) {
        return new Cycle(iterate, run.dimension());
    }

    private static final class Cycle implements Iteration {
        private final SearchIterate iterate;
        private final int n;
        private final DirectionSet directions;
        private final double[] origin;
        private final double[] change;
        private int axis;

        Cycle(SearchIterate iterate, int n) {
            this.iterate = iterate;
            this.n = n;
            directions = new DirectionSet(n);
            origin = new double[n];
            change = new double[n];
        }

        @Override
        public void begin() {
            directions.reset();
            iterate.search(directions.newest());
        }

        @Override
        public boolean advance(double eps) {
            Vectors.copy(iterate.x(), origin);
            if (!leavesAlongAnAxis(eps)) {
                return true;
            }
            for (int i = 0; i < n; i++) {
                iterate.search(directions.get(i));
            }
            Vectors.subtract(iterate.x(), origin, change);
            directions.replace(0, change);
            iterate.search(directions.newest());
            return false;
        }

        private boolean leavesAlongAnAxis(double eps) {
            for (int tries = 0; tries < n; tries++) {
                iterate.searchAxis(axis, 1);
                axis = (axis + 1) % n;
                Vectors.subtract(iterate.x(), origin, change);
                if (Vectors.norm(change) >= eps) {
                    return true;
                }
            }
            return false;
        }
    }
}
