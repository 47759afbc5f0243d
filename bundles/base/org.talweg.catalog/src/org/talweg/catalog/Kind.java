package org.talweg.catalog;

/** The kinds of contribution, one for each extension point. */
public enum Kind {
    /** A minimisation method. */
    SOLVER("solvers", "solver"),
    /** A line search. */
    LINE_SEARCH("lineSearches", "line search"),
    /** A test problem. */
    PROBLEM("problems", "problem");

    private final String extensionPoint;
    private final String noun;

    Kind(String point, String noun) {
        this.extensionPoint = "org.talweg.catalog." + point;
        this.noun = noun;
    }

    /** The id of the extension point. */
    public String extensionPoint() {
        return extensionPoint;
    }

    /** What messages call one of this kind. */
    public String noun() {
        return noun;
    }
}
