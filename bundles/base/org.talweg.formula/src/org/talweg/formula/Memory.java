package org.talweg.formula;

/**
 * The arrays that a formula's code works on. The variables, the results of each loop and the factors of each product
 * are each a group of four arrays, one for each role.
 */
final class Memory {
    /** The array with the index and the offset of each loop that is under way. */
    static final int COUNTERS = 0;

    /** The array in which code hands its results to Java. */
    static final int OUTPUT = 1;

    /** The group of the variables. */
    static final int VARIABLES = 2;

    /** The role of a quantity u itself. */
    static final int VALUE = 0;

    /** The role of the derivative of u along a direction. */
    static final int TANGENT = 1;

    /** The role of ∂f/∂u. */
    static final int ADJOINT = 2;

    /** The role of the derivative of ∂f/∂u along the direction. */
    static final int CURVATURE = 3;

    private static final int ROLES = 4;

    final double[][] arrays;

    Memory(int loops) {
        arrays = new double[results(loops)][0];
        arrays[COUNTERS] = new double[2 * loops];
    }

    /** The group with one element for each run of a loop. */
    static int results(int loop) {
        return VARIABLES + ROLES * (1 + 2 * loop);
    }

    /** The group with one element for each term of a loop. */
    static int factors(int loop) {
        return results(loop) + ROLES;
    }

    /** The array of that number, which is allocated at its first use. */
    double[] sized(int array, int length) {
        if (arrays[array].length != length) {
            arrays[array] = new double[length];
        }
        return arrays[array];
    }
}
