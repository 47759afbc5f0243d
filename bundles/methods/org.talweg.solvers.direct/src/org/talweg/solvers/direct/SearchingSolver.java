package org.talweg.solvers.direct;

import java.util.OptionalDouble;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Run;
import org.talweg.core.run.Solver;
import org.talweg.linesearch.values.ValueSearch;

/**
 * A method that moves by line searches on values alone. With {@code eps} it runs as in Phua's thesis, up to its own
 * stop. That stop shows no minimum, since the searches are coarse and the directions can become dependent. So without
 * {@code eps} the method goes on with ever finer searches down to the referee's region tolerance, and is begun afresh
 * until such a round changes nothing.
 */
public abstract class SearchingSolver implements Solver {
    /** A round that lowers f by no more than this share has changed nothing. */
    private static final double SAME_VALUE = 1e-14;
    /** A move below this share of the searches' first step calls for finer ones. At h = 1 it is the thesis's eps. */
    private static final double SHORT_MOVE = 1e-3;

    private final ValueSearch search;
    private final OptionalDouble eps;

    SearchingSolver(Parameters parameters) {
        search = ValueSearch.chosenBy(parameters);
        eps = parameters.has("eps") ? OptionalDouble.of(parameters.real("eps")) : OptionalDouble.empty();
    }

    /** The state of one run. */
    interface Iteration {
        /** Forgets what has been learnt. */
        void begin();

        /** Moves the iterate by one iteration, and tells whether the method's own stop holds for this eps. */
        boolean advance(double eps);
    }

    /** Allocates the state of a run. */
    abstract Iteration prepare(Run run, SearchIterate iterate);

    /** Whether the searches must keep the residuals of their points. */
    boolean usesResiduals() {
        return false;
    }

    /** Iterates until the method's own stop holds. */
    static void iterateUntilStop(Run run, SearchIterate iterate, Iteration iteration, double eps) {
        boolean stops;
        do {
            stops = iteration.advance(eps);
            run.accept(iterate.here());
        } while (!stops);
    }

    @Override
    public final boolean usesGradient() {
        return false;
    }

    @Override
    public double storage(int n, int m) {
        return (double) n * n;
    }

    @Override
    public final void minimise(Run run) {
        SearchIterate iterate = new SearchIterate(run, search, usesResiduals());
        run.accept(iterate.here());
        Iteration iteration = prepare(run, iterate);
        if (eps.isEmpty()) {
            closeIn(run, iterate, iteration);
        } else {
            iteration.begin();
            iterateUntilStop(run, iterate, iteration, eps.getAsDouble());
            throw run.giveUp(
                    Reason.SOLVER_STOPPED,
                    "the method's own test holds with eps = " + Numbers.brief(eps.getAsDouble()));
        }
    }

    private void closeIn(Run run, SearchIterate iterate, Iteration iteration) {
        double finest = Math.max(run.rules().regionTolerance(), Math.ulp(1.0));
        double[] anchor = new double[run.dimension()];
        double[] previous = new double[run.dimension()];
        double startValue = iterate.value();
        while (true) {
            Vectors.copy(iterate.x(), anchor);
            double anchorValue = iterate.value();
            round(run, iterate, iteration, previous, finest);
            // If the minimum is 0, a change relative to f is never small, so the total fall so far gives an absolute
            // floor.
            double negligible = SAME_VALUE * Math.max(Math.abs(anchorValue), Math.ulp(startValue - anchorValue));
            if (anchorValue - iterate.value() <= negligible
                    || Simplex.relativeDistance(iterate.x(), anchor) <= finest) {
                run.accept(iterate.here(), finest);
                throw run.giveUp(Reason.STALLED, "the run has stalled: no search lowers f any further");
            }
            run.accept(iterate.here());
            run.countRestart();
        }
    }

    /** Iterates at each fineness until the method stops moving, and then searches along every coordinate. */
    private void round(Run run, SearchIterate iterate, Iteration iteration, double[] previous, double finest) {
        double step = search.firstStep();
        iterate.setFirstStep(step);
        iteration.begin();
        do {
            iterate.setFirstStep(step);
            double shortMove = SHORT_MOVE * step;
            do {
                Vectors.copy(iterate.x(), previous);
                iteration.advance(shortMove);
                run.accept(iterate.here());
            } while (Simplex.relativeDistance(iterate.x(), previous) > shortMove);
            searchAxes(iterate);
            step *= ValueSearch.REFINEMENT;
        } while (step > 10 * finest);
        iterate.setFirstStep(finest);
        searchAxes(iterate);
    }

    private static void searchAxes(SearchIterate iterate) {
        for (int i = 0; i < iterate.x().length; i++) {
            iterate.searchAxis(i, Math.max(1, Math.abs(iterate.x()[i])));
        }
    }
}
