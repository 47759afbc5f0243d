package org.talweg.core.problem;

/**
 * The ability of a {@link Problem} with artificial noise to give the same function without it. The solver sees the
 * noise; the referee tests, traces and reports each iterate on the noise-free function, outside the counts.
 */
public interface Noisy extends Evaluation {
    /** The problem without its noise. */
    Problem truth();
}
