package org.talweg.core.problem;

/**
 * The ability of a {@link Problem} with made-up noise to show the function beneath it. The solver sees the noise; the
 * referee tests, traces and reports each iterate on the truth, outside the counts.
 */
public interface Noisy extends Evaluation {
    /** The problem without its noise. */
    Problem truth();
}
