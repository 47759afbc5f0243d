package org.talweg.core.internal;

import java.util.Map;

/** A solver that can name others to use when it needs too much memory. The catalogue's solvers are of this kind. */
public interface LowMemoryAlternatives {
    /** The ids of the other solvers for large problems, with the bytes that each needs for n variables and m residuals. */
    Map<String, Double> alternatives(int n, int m);
}
