package org.talweg.linesearch.values;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;

/** Minimises φ over both signs of α from values alone, for a direction rule or for a method without derivatives. */
public abstract class ValueSearch implements LineSearch {
    /** The factor on h and tol from one attempt to a finer one. */
    public static final double REFINEMENT = 1e-4;

    private final double h;
    private final double tol;

    ValueSearch(Parameters parameters) {
        h = parameters.real("h");
        tol = parameters.real("tol");
    }

    /** The search that a solver's parameter {@code search} names. */
    public static ValueSearch chosenBy(Parameters parameters) {
        return switch (parameters.text("search")) {
            case "dsc-golden" -> new GoldenSection(parameters);
            case "dsc-fibonacci" -> new FibonacciSection(parameters);
            default -> new PowellQuadratic(parameters);
        };
    }

    /** Samples φ from the first trial {@code step} until its minimum is known to within {@code accuracy}. */
    public abstract void explore(LineValues phi, double step, double accuracy);

    /** h. */
    public final double firstStep() {
        return h;
    }

    /** tol, scaled as h is to the given first step. */
    public final double accuracyFor(double step) {
        return tol * (step / h);
    }

    /** A direction rule's d has any length, so where the search finds nothing lower it looks more closely. */
    @Override
    public final SearchResult search(Line line) {
        LineValues phi = new LineValues(line::value, line.origin().value());
        double length = line.directionMaxNorm();
        double step = h;
        do {
            explore(phi, step, accuracyFor(step));
            step *= REFINEMENT;
        } while (phi.bestStep() == 0 && Double.isFinite(length) && step * length > Math.ulp(1 + line.pointMaxNorm()));
        if (phi.bestStep() == 0) {
            return SearchResult.failed("no point on the line is lower");
        }
        return line.admits(phi.bestStep())
                ? SearchResult.found(phi.bestStep())
                : SearchResult.failed("the lowest point does not meet the method's own condition");
    }
}
