package org.talweg.core.problem;

/** The ability of a {@link Problem} to save work when a solver asks for no more than a given accuracy. */
public interface Inexact extends Derivative {
    /** Returns f(x) and writes ∇f(x), each with an error of at most {@code tolerance} (for ∇f, in Euclidean norm). */
    double valueAndGradient(double[] x, double tolerance, double[] gradient);
}
