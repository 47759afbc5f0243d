package org.talweg.fit.search;

import org.talweg.fit.model.Unknown;

/** Maps a bounded parameter θ to a variable u that a solver can move freely: by exp for one bound, logistic for two. */
final class BoundTransform {
    /** How far inside a start on a bound is moved, as a share of the interval or of the bound's size. */
    private static final double MARGIN = 1e-3;

    private BoundTransform() {}

    static double parameter(Unknown unknown, double u) {
        boolean below = Double.isFinite(unknown.lower());
        boolean above = Double.isFinite(unknown.upper());
        if (below && above) {
            return unknown.clamp(unknown.lower() + (unknown.upper() - unknown.lower()) / (1 + StrictMath.exp(-u)));
        }
        if (below) {
            return unknown.lower() + StrictMath.exp(u);
        }
        return above ? unknown.upper() - StrictMath.exp(-u) : u;
    }

    /** dθ/du, given θ. */
    static double slope(Unknown unknown, double theta) {
        double width = unknown.upper() - unknown.lower();
        return room(theta - unknown.lower()) * room(unknown.upper() - theta) / room(width);
    }

    static double variable(Unknown unknown, double theta) {
        if (!unknown.isBounded()) {
            return theta;
        }
        double margin = MARGIN * Math.min(unknown.upper() - unknown.lower(), Math.max(1, Math.abs(theta)));
        double fromLower = theta > unknown.lower() ? theta - unknown.lower() : margin;
        double toUpper = theta < unknown.upper() ? unknown.upper() - theta : margin;
        return StrictMath.log(room(fromLower)) - StrictMath.log(room(toUpper));
    }

    private static double room(double distance) {
        return Double.isFinite(distance) ? distance : 1;
    }
}
