package org.talweg.experiment;

import java.util.OptionalLong;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;

/**
 * One problem at one size and start: a row of a comparison.
 *
 * @param label the problem's name in results
 * @param spec the problem with all its parameters
 * @param identity the same with the content of its files in place of their paths
 * @param n the number of variables
 * @param start where runs begin
 * @param finiteDifferences whether the problem's derivatives are hidden
 * @param distortion its scaling and noise
 */
public record ProblemCase(
        String label,
        Spec spec,
        Spec identity,
        int n,
        StartPoint start,
        boolean finiteDifferences,
        Distortion distortion) {
    /** A case of a problem that reads no file. */
    public ProblemCase(String label, Spec spec, int n, StartPoint start, boolean finiteDifferences) {
        this(label, spec, spec, n, start, finiteDifferences, Distortion.NONE);
    }

    /** A case of the problem that has been set up. */
    public static ProblemCase of(String label, ProblemSetup setup, StartPoint start, boolean finiteDifferences) {
        return new ProblemCase(
                label, setup.spec(), setup.identity(), setup.dimension(), start, finiteDifferences, Distortion.NONE);
    }

    /** This case, scaled or noisy. */
    public ProblemCase with(Distortion newDistortion) {
        return new ProblemCase(label, spec, identity, n, start, finiteDifferences, newDistortion);
    }

    /**
     * A new problem, for one run.
     *
     * @throws InputException if one of its files has changed, so that the run would not be the one described
     */
    public Problem create(Catalog catalog) {
        ProblemSetup setup = catalog.problem(spec, OptionalLong.of(n));
        if (!identity.equals(spec) && !identity.equals(setup.identity())) {
            throw new InputException("a file of " + label + " has changed since the run was planned");
        }
        return distortion.applyTo(setup.create(), finiteDifferences);
    }
}
