package org.talweg.reproduce;

import java.util.List;
import org.talweg.core.problem.Problem;

/**
 * What is needed to rerun one paper. Its files are in a folder named after the paper's id, beside the class: an
 * ordinary {@code NAME.experiment} for each of its {@link #experiments}, and {@code published.csv} if the paper prints
 * figures.
 */
public interface Study {
    /** In a few sentences: the problems, line search and stopping rule, and which of them are not the paper's own. */
    String setUp();

    /** The names of the experiment files, without their extension. */
    List<String> experiments();

    /** What the paper claims, each with the rule that decides it. */
    List<Claim> claims();

    /** What the paper's tables count as evaluations. */
    default CostMeasure evaluations() {
        return CostMeasure.EVALUATIONS;
    }

    /**
     * For a paper whose methods stop by rules of their own, which the referee never calls convergence: whether such a
     * stop at this value counts as solving the problem. Say so in {@link #setUp}.
     */
    default boolean acceptsOwnStop(Problem problem, double value) {
        return false;
    }

    /** Problems with more variables than this run only in a full rerun. */
    default int largestQuickSize() {
        return Integer.MAX_VALUE;
    }
}
