package org.talweg.solvers.direct;

import java.util.Arrays;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;
import org.talweg.linesearch.values.LineValues;
import org.talweg.linesearch.values.ValueSearch;

/** The iterate of a method without derivatives, which moves to the lowest point of each line that it searches. */
final class SearchIterate {
    private final ValueSearch search;
    private final boolean withResiduals;
    /** Enough for a line's origin, its two lowest points and a trial. */
    private final Point[] points = new Point[4];

    private final double[] axis;
    private Point here;
    private Point runnerUp;
    private double hereStep;
    private double runnerUpStep;
    private double firstStep;

    SearchIterate(Run run, ValueSearch search, boolean withResiduals) {
        this.search = search;
        this.withResiduals = withResiduals;
        Arrays.setAll(points, i -> run.newPoint());
        axis = new double[run.dimension()];
        here = points[0];
        runnerUp = here;
        firstStep = search.firstStep();
        evaluate(here);
    }

    Point here() {
        return here;
    }

    double[] x() {
        return here.x();
    }

    double value() {
        return here.value();
    }

    /** Makes the searches begin with this step, and scales their accuracy with it. */
    void setFirstStep(double step) {
        firstStep = step;
    }

    /** Moves to the lowest point found along d, and returns its step. */
    double search(double[] d) {
        Point origin = here;
        hereStep = 0;
        runnerUp = here;
        runnerUpStep = 0;
        LineValues phi = new LineValues(alpha -> tryStep(origin, alpha, d), origin.value());
        search.explore(phi, firstStep, search.accuracyFor(firstStep));
        return hereStep;
    }

    /** Searches along a coordinate vector of the given length. */
    void searchAxis(int index, double length) {
        axis[index] = length;
        search(axis);
        axis[index] = 0;
    }

    /** Writes the slope of the residuals between the two lowest points of the last search; NaN if it had only one. */
    void residualSlope(double[] slope) {
        Vectors.subtract(here.residuals(), runnerUp.residuals(), slope);
        Vectors.scale(1 / (hereStep - runnerUpStep), slope, slope);
    }

    /** Evaluates x + αd without moving. The point lasts until the next call. */
    Point evaluateAt(double alpha, double[] d) {
        return place(here, alpha, d);
    }

    /** Moves to x + αd, uphill too, unless f is not finite there. */
    void jump(double alpha, double[] d) {
        Point point = evaluateAt(alpha, d);
        here = Double.isFinite(point.value()) ? point : here;
    }

    private double tryStep(Point origin, double alpha, double[] d) {
        Point point = place(origin, alpha, d);
        double value = point.value();
        if (value < here.value()) {
            runnerUp = here;
            runnerUpStep = hereStep;
            here = point;
            hereStep = alpha;
        } else if (alpha != hereStep && Double.isFinite(value) && (runnerUp == here || value < runnerUp.value())) {
            runnerUp = point;
            runnerUpStep = alpha;
        }
        return value;
    }

    private Point place(Point origin, double alpha, double[] d) {
        int free = 0;
        while (points[free] == origin || points[free] == here || points[free] == runnerUp) {
            free++;
        }
        points[free].moveTo(origin, alpha, d);
        evaluate(points[free]);
        return points[free];
    }

    private void evaluate(Point point) {
        if (withResiduals) {
            point.residuals();
        }
    }
}
