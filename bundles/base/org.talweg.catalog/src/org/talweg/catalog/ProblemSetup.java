package org.talweg.catalog;

import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;

/** A problem with its size and every parameter checked and known. */
public final class ProblemSetup {
    private final Catalog catalog;
    private final Part part;
    private final int dimension;

    ProblemSetup(Catalog catalog, Part part, int dimension) {
        this.catalog = catalog;
        this.part = part;
        this.dimension = dimension;
    }

    /** The problem's declaration. */
    public Entry entry() {
        return part.entry();
    }

    /** The problem with all its parameters, defaults included. */
    public Spec spec() {
        return part.spec();
    }

    /** The {@link #spec} with each file's digest in place of its path: what the problem is, wherever its files are. */
    public Spec identity() {
        Spec identity = spec();
        for (Parameter parameter : entry().parameters()) {
            String name = parameter.name();
            if (parameter.type() == Parameter.Type.FILE && part.parameters().has(name)) {
                identity = identity.with(
                        name, "sha256:" + part.parameters().file(name).digest());
            }
        }
        return identity;
    }

    /** The number of variables. */
    public int dimension() {
        return dimension;
    }

    /**
     * A new problem, for one run.
     *
     * @throws InputException if its parameters do not fit together, or the extension is broken
     */
    public Problem create() {
        return part.createProblem(catalog);
    }
}
