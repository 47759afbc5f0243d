package org.talweg.solvers.direct;

import java.util.Arrays;
import org.talweg.core.math.Vectors;

/** n directions of unit length, oldest first. */
final class DirectionSet {
    private final double[][] directions;

    DirectionSet(int n) {
        directions = new double[n][n];
    }

    /** Returns to the coordinate vectors. */
    void reset() {
        for (int i = 0; i < directions.length; i++) {
            Arrays.fill(directions[i], 0);
            directions[i][i] = 1;
        }
    }

    double[] get(int index) {
        return directions[index];
    }

    double[] newest() {
        return directions[directions.length - 1];
    }

    /** Puts the unit vector of v, which is not 0, in the place of a direction. */
    void set(int index, double[] v) {
        double length = Vectors.norm(v);
        Arrays.setAll(directions[index], i -> v[i] / length);
    }

    /** Deletes a direction and appends the unit vector of v. */
    void replace(int index, double[] v) {
        set(index, v);
        double[] added = directions[index];
        System.arraycopy(directions, index + 1, directions, index, directions.length - 1 - index);
        directions[directions.length - 1] = added;
    }
}
