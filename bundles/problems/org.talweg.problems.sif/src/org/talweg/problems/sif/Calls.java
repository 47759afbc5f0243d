package org.talweg.problems.sif;

import java.util.List;

/**
 * The elements or the groups of a problem, each as the call of a function.
 *
 * @param functions the functions of the types
 * @param functionOf the position among them of each call's function, or {@link #UNUSED}
 * @param inputs a row for each call: first its variables, as columns, and then its parameters, as values
 */
record Calls(List<TypeFunction> functions, int[] functionOf, Rows inputs) {
    /** An element that no group has. */
    static final int UNUSED = -1;

    int size() {
        return functionOf.length;
    }
}
