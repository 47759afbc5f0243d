package org.talweg.core.run;

/**
 * A minimisation method. It evaluates {@link Point}s and announces its iterates with {@link Run#accept}; the referee
 * does the counting and ends the run by unwinding {@link #minimise}, so the usual body is an endless loop.
 *
 * <p>A method that searches along directions only needs a {@link org.talweg.core.descent.DirectionRule}. An instance
 * serves one run.
 */
public interface Solver {
    /** Iterates until the referee ends the run, or the method gives up with {@link Run#giveUp}. */
    void minimise(Run run);

    /** Whether the referee should evaluate and test the gradient at every iterate. */
    default boolean usesGradient() {
        return true;
    }

    /** How many vectors of length n the method works with. A point takes two, or one without its gradient. */
    default int workVectors() {
        return 8;
    }

    /**
     * About how many numbers the method stores beyond its {@link #workVectors}. The referee refuses a run that cannot
     * fit, so allocate in {@link #minimise} and not before.
     *
     * @param n the number of variables
     * @param m the number of residuals, or 0
     */
    default double storage(int n, int m) {
        return 0;
    }
}
