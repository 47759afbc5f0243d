package org.talweg.solvers.direct;

import java.util.Arrays;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Run;

/** {@code powell-direct}: conjugate directions, with Powell's test for whether a new one keeps them independent. */
public final class PowellDirect extends SearchingSolver {
    private final boolean confirm;

    /** Creates the solver from its declared parameters. */
    public PowellDirect(Parameters parameters) {
        super(parameters);
        confirm = parameters.flag("confirm");
        if (confirm && !parameters.has("eps")) {
            throw new InputException("confirm changes the method's own stop, so it needs eps; the thesis has eps=1e-3");
        }
    }

    @Override
    Iteration prepare(Run run, SearchIterate iterate) {
        Cycle cycle = new Cycle(iterate);
        return confirm ? new Confirmation(iterate, cycle) : cycle;
    }

    private static final class Cycle implements Iteration {
        private final SearchIterate iterate;
        private final DirectionSet directions;
        private final double[] origin;
        private final double[] change;

        Cycle(SearchIterate iterate) {
            this.iterate = iterate;
            origin = new double[iterate.x().length];
            change = new double[origin.length];
            directions = new DirectionSet(origin.length);
        }

        @Override
        public void begin() {
            directions.reset();
        }

        @Override
        public boolean advance(double eps) {
            Vectors.copy(iterate.x(), origin);
            double f1 = iterate.value();
            double largestFall = 0;
            int steepest = 0;
            for (int i = 0; i < origin.length; i++) {
                double before = iterate.value();
                iterate.search(directions.get(i));
                if (before - iterate.value() > largestFall) {
                    largestFall = before - iterate.value();
                    steepest = i;
                }
            }
            Vectors.subtract(iterate.x(), origin, change);
            if (Vectors.maxNorm(change) > 0
                    && isWorthAdding(
                            f1, iterate.value(), iterate.evaluateAt(1, change).value(), largestFall)) {
                directions.replace(steepest, change);
                iterate.search(directions.newest());
            }
            return Vectors.maxDistance(iterate.x(), origin) < eps;
        }

        private static boolean isWorthAdding(double f1, double f2, double f3, double fall) {
            double rest = f1 - f2 - fall;
            return f3 < f1 && (f1 - 2 * f2 + f3) * rest * rest < fall * (f1 - f3) * (f1 - f3) / 2;
        }
    }

    /** Powell's stricter stop: converge to a, from 10 eps away to b, and search the line through both for c. */
    private static final class Confirmation implements Iteration {
        private final SearchIterate iterate;
        private final Cycle cycle;
        private final double[] a;
        private final double[] b;
        private final double[] line;
        private boolean hasA;
        private boolean mustJump;

        Confirmation(SearchIterate iterate, Cycle cycle) {
            this.iterate = iterate;
            this.cycle = cycle;
            a = new double[iterate.x().length];
            b = new double[a.length];
            line = new double[a.length];
        }

        @Override
        public void begin() {
            cycle.begin();
        }

        @Override
        public boolean advance(double eps) {
            if (mustJump) {
                Arrays.fill(line, 1);
                iterate.jump(10 * eps, line);
                mustJump = false;
            }
            if (!cycle.advance(eps / 10)) {
                return false;
            }
            hasA = !hasA;
            mustJump = hasA;
            Vectors.copy(iterate.x(), hasA ? a : b);
            return !hasA && agree(eps / 10);
        }

        private boolean agree(double tolerance) {
            Vectors.subtract(a, b, line);
            double length = Vectors.norm(line);
            if (length > 0) {
                Arrays.setAll(line, i -> line[i] / length);
                iterate.search(line);
            }
            double[] c = iterate.x();
            if (Math.min(Vectors.maxDistance(c, a), Vectors.maxDistance(c, b)) < tolerance) {
                return true;
            }
            Vectors.subtract(a, c, line);
            cycle.directions.set(0, line);
            return false;
        }
    }
}
