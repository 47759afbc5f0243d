package org.talweg.core.run;

/** How the size of a gradient is measured. */
public enum Norm {
    /** The largest |g_i|. */
    MAX("max|g_i|"),
    /** √(g·g). */
    EUCLIDEAN("‖g‖");

    private final String symbol;

    Norm(String symbol) {
        this.symbol = symbol;
    }

    /** How messages write this norm of g. */
    public String symbol() {
        return symbol;
    }
}
