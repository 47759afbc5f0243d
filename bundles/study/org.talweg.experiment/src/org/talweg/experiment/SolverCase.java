package org.talweg.experiment;

import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;

/**
 * One solver as the user configured it: a column of a comparison.
 *
 * @param label its name in results
 * @param spec the solver with the parameters that the user set
 * @param lineSearch the line search that the user chose, if any
 */
public record SolverCase(String label, Spec spec, Optional<Spec> lineSearch) {
    /** The solver with every parameter resolved for a problem of n variables. */
    public SolverSetup setUp(Catalog catalog, int n) {
        return catalog.solver(spec, lineSearch, n);
    }
}
