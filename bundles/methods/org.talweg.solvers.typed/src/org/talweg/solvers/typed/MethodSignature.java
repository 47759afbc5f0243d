package org.talweg.solvers.typed;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a typed method asks of the user. Besides these, each takes the condition {@link #RESTART}.
 *
 * @param results the names of its formulas, in the order in which they are read
 * @param givesVectors whether they give vectors; otherwise numbers
 * @param options its declared parameters that are no formulas
 * @param hasMatrix whether it keeps an H
 */
record MethodSignature(List<String> results, boolean givesVectors, List<String> options, boolean hasMatrix) {
    static final String RESTART = "restart";

    /** The results, then the restart condition. */
    List<String> formulas() {
        return Stream.concat(results.stream(), Stream.of(RESTART)).toList();
    }

    /** All declared parameters. */
    List<String> parameters() {
        return Stream.concat(formulas().stream(), options.stream()).toList();
    }
}
