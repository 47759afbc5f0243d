package org.talweg.core.run;

/** An accepted iterate as an observer sees it; valid only during the call. Not for clients to implement. */
public interface Iterate {
    /** The coordinates; not to be changed or kept. */
    double[] x();

    /** f there. */
    double value();

    /** The largest |g_i| there, or NaN for a method that uses no gradient. */
    double gradientNorm();

    /** The gradient there, not to be changed or kept; of length 0 if the method has not taken it. */
    default double[] gradient() {
        return new double[0];
    }

    /** One of the run's counts so far. */
    long count(Count count);

    /** The time since the run began. */
    double seconds();
}
