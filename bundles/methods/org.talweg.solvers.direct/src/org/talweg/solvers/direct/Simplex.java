package org.talweg.solvers.direct;

import java.util.Arrays;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/** n + 1 points, kept in order of value, and the Nelder–Mead moves on them. NaN ranks above every number. */
final class Simplex {
    private final int n;
    private final Point[] vertices;
    private final double[] centroid;
    private final double[] work;
    private final double expansion;
    private final double contraction;
    private final double shrinkage;
    private Point reflected;
    private Point other;

    /** With {@code adaptive}, the coefficients of Gao and Han, Comput. Optim. Appl. 51 (2012) 259–277. */
    Simplex(Run run, Point start, boolean adaptive) {
        n = run.dimension();
        vertices = new Point[n + 1];
        Arrays.setAll(vertices, i -> i == 0 ? start : run.newPoint());
        centroid = new double[n];
        work = new double[n];
        reflected = run.newPoint();
        other = run.newPoint();
        // At 2 they are the standard 2, ½ and ½.
        double order = adaptive ? Math.max(n, 2) : 2;
        expansion = 1 + 2 / order;
        contraction = 0.75 - 0.5 / order;
        shrinkage = 1 - 1 / order;
    }

    Point best() {
        return vertices[0];
    }

    /** Replaces the other vertices by steps of {@code size} max(1, |x_i|) from the best along each axis. */
    void rebuild(double size) {
        double[] x = best().x();
        for (int i = 0; i < n; i++) {
            vertices[i + 1].moveTo(x);
            vertices[i + 1].setCoordinate(i, x[i] + size * Math.max(1, Math.abs(x[i])));
        }
        sort();
    }

    /** The largest {@link #distanceTo} of a vertex. */
    double extent() {
        double extent = 0;
        for (int j = 1; j <= n; j++) {
            extent = Math.max(extent, distanceTo(vertices[j].x()));
        }
        return extent;
    }

    /** The largest difference from the best vertex x in any variable, relative to max(1, |x_i|). */
    double distanceTo(double[] point) {
        return relativeDistance(best().x(), point);
    }

    /** The largest |point_i − x_i| / max(1, |x_i|). */
    static double relativeDistance(double[] x, double[] point) {
        double distance = 0;
        for (int i = 0; i < x.length; i++) {
            distance = Math.max(distance, Math.abs(point[i] - x[i]) / Math.max(1, Math.abs(x[i])));
        }
        return distance;
    }

    void iterate() {
        Arrays.fill(centroid, 0);
        for (int j = 0; j < n; j++) {
            Vectors.addScaled(1.0 / n, vertices[j].x(), centroid);
        }
        double reflection = tryPoint(reflected, 1);
        if (reflection < rank(best())) {
            replaceWorst(tryPoint(other, expansion) < reflection);
        } else if (reflection < rank(vertices[n - 1])) {
            replaceWorst(false);
        } else if (contracts(reflection)) {
            replaceWorst(true);
        } else {
            shrink();
        }
        sort();
    }

    private boolean contracts(double reflection) {
        double worst = rank(vertices[n]);
        return reflection < worst ? tryPoint(other, contraction) <= reflection : tryPoint(other, -contraction) < worst;
    }

    /** Evaluates centroid + t (centroid − worst). */
    private double tryPoint(Point point, double t) {
        Vectors.combine(1 + t, centroid, -t, vertices[n].x(), work);
        point.moveTo(work);
        return rank(point);
    }

    private void replaceWorst(boolean withOther) {
        Point worst = vertices[n];
        if (withOther) {
            vertices[n] = other;
            other = worst;
        } else {
            vertices[n] = reflected;
            reflected = worst;
        }
    }

    private void shrink() {
        for (int j = 1; j <= n; j++) {
            Vectors.subtract(vertices[j].x(), best().x(), work);
            vertices[j].moveTo(best(), shrinkage, work);
        }
    }

    /** Insertion: stable, as the tie rules ask, and linear when only the last vertex is new. */
    private void sort() {
        for (int j = 1; j <= n; j++) {
            Point vertex = vertices[j];
            int place = j;
            for (; place > 0 && rank(vertex) < rank(vertices[place - 1]); place--) {
                vertices[place] = vertices[place - 1];
            }
            vertices[place] = vertex;
        }
    }

    private static double rank(Point point) {
        double value = point.value();
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
}
