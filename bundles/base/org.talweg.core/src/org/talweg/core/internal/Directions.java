package org.talweg.core.internal;

import org.talweg.core.math.Vectors;

/** The test that tells a usable direction. */
public final class Directions {
    private Directions() {}

    /** Whether g·d is negative and finite. */
    public static boolean isDownhill(double[] g, double[] d) {
        double slope = Vectors.dot(g, d);
        return slope < 0 && Double.isFinite(slope);
    }
}
