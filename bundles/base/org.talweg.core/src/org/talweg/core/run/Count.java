package org.talweg.core.run;

import java.util.Locale;

/** What the referee counts in every run. Later releases may add counts. */
public enum Count {
    /** Accepted iterates after the start. */
    ITERATIONS,
    /** Points at which the problem was evaluated, those behind finite differences included. */
    EVALUATIONS,
    /** Values of f, or residual vectors, that the problem gave. */
    FUNCTION_EVALUATIONS,
    /** Gradients that the problem gave, directly or through its Jacobian. */
    GRADIENT_EVALUATIONS,
    /** Jacobians that the problem gave. */
    JACOBIAN_EVALUATIONS,
    /** Hessians that the problem gave. */
    HESSIAN_EVALUATIONS,
    /** Hessian-vector products that the problem gave. */
    HESSIAN_PRODUCTS,
    /** Times that the method dropped its direction or its model and began afresh. */
    RESTARTS,
    /** Quasi-Newton updates that were left out. */
    SKIPPED_UPDATES;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The name in files and output, such as {@code skipped_updates}. */
    public String key() {
        return key;
    }
}
