package org.talweg.formula.code;

/** The one method of a generated class. */
interface GeneratedCode {
    /** Runs its steps for each counter in [from, to), which is not empty, and returns their sum. */
    double run(double[][] arrays, double[] carried, int from, int to);
}
