package org.talweg.experiment;

import java.util.List;
import java.util.Optional;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.SolverSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.ContentCache;

/** Caches solver set-ups, since checking the parameters takes longer than a small run. Thread-safe. */
public final class SolverSetups {
    private final Catalog catalog;
    private final ContentCache<List<Object>, SolverSetup> known = new ContentCache<>();

    /** An empty cache for the solvers of that catalogue. */
    public SolverSetups(Catalog catalog) {
        this.catalog = catalog;
    }

    /** As {@link Catalog#solver}. */
    public SolverSetup of(Spec spec, Optional<Spec> lineSearch, int n) {
        return known.get(List.of(spec, lineSearch, n), () -> catalog.solver(spec, lineSearch, n));
    }
}
