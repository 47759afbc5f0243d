package org.talweg.core.internal;

import java.util.Map;

/** A solver that can name others to use when it needs too much memory. The catalogue's solvers are of this kind. */
public interface LowMemoryAlternatives {
    /** The bytes that each other solver for large problems needs with n variables and m residuals, by its id. */
    Map<String, Double> alternatives(int n, int m);
}
