package org.talweg.core.descent;

/** The coefficient of a conjugate gradient method, d_{k+1} = −g_{k+1} + β d_k. See {@link ConjugateGradient}. */
public interface BetaRule {
    /** β for the step just taken. Zero, or a value that is not finite, restarts along −g. */
    double beta(Step step);
}
