package org.talweg.solvers.quasinewton.multistep;

/** x³ + p x² + q x + r. */
record MonicCubic(double p, double q, double r) {
    double at(double x) {
        return ((x + p) * x + q) * x + r;
    }

    /** NaN if there is none. */
    double localMinimiser() {
        return (Math.sqrt(p * p - 3 * q) - p) / 3;
    }

    /** The root between a point where the cubic is not positive and one where it is not negative, to the last bit. */
    double root(double negative, double positive) {
        double below = negative;
        double above = positive;
        double middle = (below + above) / 2;
        while (middle > Math.min(below, above) && middle < Math.max(below, above)) {
            if (at(middle) < 0) {
                below = middle;
            } else {
                above = middle;
            }
            middle = (below + above) / 2;
        }
        return middle;
    }
}
