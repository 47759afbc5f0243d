package org.talweg.experiment;

import java.util.List;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.ContentCache;

/** Remembers solvers whose parameters have been checked, which takes longer than a small run. For any thread. */
public final class SolverSetups {
    private final Catalog catalog;
    private final ContentCache<List<Object>, SolverSetup> known = new ContentCache<>();

    /** Of that catalogue. */
    public SolverSetups(Catalog catalog) {
        this.catalog = catalog;
    }

    /** As {@link Catalog#solver}. */
    public SolverSetup of(Spec spec, Optional<Spec> lineSearch, int n) {
        return known.get(List.of(spec, lineSearch, n), () -> catalog.solver(spec, lineSearch, n));
    }
}
