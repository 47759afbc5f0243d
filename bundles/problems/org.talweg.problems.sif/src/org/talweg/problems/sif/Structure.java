package org.talweg.problems.sif;

/**
 * A problem in SIF's form: f = Σ g_i(t_i)/s_i + ½ x·Hx, with t_i = a_i·x − b_i + Σ w_ie f_e(x). Never changed.
 *
 * @param start the first start of the file
 * @param linear a
 * @param constants b
 * @param scales s
 * @param weights w
 * @param quadratic H, with both triangles
 * @param elements the f_e, which take x
 * @param groups the g_i, which take t
 */
record Structure(
        double[] start,
        Rows linear,
        double[] constants,
        double[] scales,
        Rows weights,
        Rows quadratic,
        Calls elements,
        Calls groups) {}
