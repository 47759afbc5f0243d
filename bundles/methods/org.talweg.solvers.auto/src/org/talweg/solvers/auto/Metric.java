package org.talweg.solvers.auto;

/** The estimate H of the inverse Hessian that {@code auto} keeps, densely or as pairs. */
interface Metric {
    /** H = I. */
    void reset();

    /** Makes Hy = s, given {@code sy} = s·y &gt; 0; false, with H unchanged, if the numbers overflow. */
    boolean update(double[] s, double[] y, double sy);

    /** direction = −Hg. */
    void descend(double[] g, double[] direction);
}
