package org.talweg.solvers.typed;

import org.talweg.core.descent.Step;

/**
 * What a formula is evaluated on.
 *
 * @param step the step just taken
 * @param hy Hy; empty for a method that has no H
 * @param updates how many updates H has had since it was I
 */
record StepContext(Step step, double[] hy, long updates) {
    private static final double[] NONE = {};

    /** For a method that has no H. */
    static StepContext of(Step step) {
        return new StepContext(step, NONE, 0);
    }
}
