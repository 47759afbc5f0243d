package org.talweg.explore;

import static org.talweg.core.math.Vectors.dot;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.VariableNames;

/** The points anchor + (u − u₀) a + (v − v₀) b for orthonormal a and b. With one variable, b is 0. */
final class Plane {
    /** A path that leaves a line by less than this share of its length is straight. */
    private static final double STRAIGHT = 1e-10;

    private final double[] anchor;
    private final Direction across;
    private final Direction up;

    /** A unit vector, with the anchor's coordinate along it, and what is taken off x·vector to give that of x. */
    private record Direction(String name, double[] vector, double origin, double shift) {
        static Direction from(double[] anchor, String name, double[] vector) {
            return new Direction(name, vector, 0, dot(anchor, vector));
        }
    }

    private Plane(double[] anchor, Direction across, Direction up) {
        this.anchor = anchor;
        this.across = across;
        this.up = up;
    }

    static Plane of(PlaneChoice choice, Replay replay, BooleanSupplier cancelled) {
        double[] anchor = replay.bestPoint(cancelled);
        int n = anchor.length;
        if (choice instanceof PlaneChoice.OfPath && n > 2) {
            Farthest farthest = new Farthest(anchor);
            replay.run(iterate -> farthest.observe(iterate.x()), search -> search, cancelled);
            if (farthest.length > 0 && Double.isFinite(farthest.length)) {
                return new Plane(
                        anchor,
                        Direction.from(anchor, "Distance towards the start", farthest.along),
                        Direction.from(anchor, "Distance aside", farthest.aside()));
            }
        }
        PlaneChoice.Axes axes =
                choice instanceof PlaneChoice.Axes chosen && n > 1 ? chosen : new PlaneChoice.Axes(0, 1);
        if (n > 1
                && (axes.across() == axes.up()
                        || Math.min(axes.across(), axes.up()) < 0
                        || Math.max(axes.across(), axes.up()) >= n)) {
            throw new InputException("a plane needs two different variables, from 1 to " + n);
        }
        VariableNames names = VariableNames.of(replay.problem());
        return new Plane(
                anchor,
                axis(anchor, axes.across(), names),
                n == 1 ? new Direction("f", new double[1], 0, 0) : axis(anchor, axes.up(), names));
    }

    private static Direction axis(double[] anchor, int index, VariableNames names) {
        double[] unit = new double[anchor.length];
        unit[index] = 1;
        return new Direction(names.variableName(index), unit, anchor[index], 0);
    }

    int dimension() {
        return anchor.length;
    }

    String acrossName() {
        return across.name();
    }

    String upName() {
        return up.name();
    }

    /** The horizontal coordinate of a point's projection. */
    double across(double[] x) {
        return dot(x, across.vector()) - across.shift();
    }

    /** The vertical one. */
    double up(double[] x) {
        return dot(x, up.vector()) - up.shift();
    }

    /** Writes the point with these coordinates. The anchor is subtracted first, to set a variable exactly. */
    void locate(double u, double v, double[] x) {
        Vectors.combine(1, anchor, -across.origin(), across.vector(), x);
        Vectors.addScaled(-up.origin(), up.vector(), x);
        Vectors.addScaled(u, across.vector(), x);
        Vectors.addScaled(v, up.vector(), x);
    }

    /** Finds the iterate that lies farthest from the line between the first one and the end. */
    private static final class Farthest {
        private final double[] end;
        private final double[] along;
        private final double[] offset;
        private final double[] widest;
        private double length = Double.NaN;
        private double width;

        Farthest(double[] end) {
            this.end = end;
            along = new double[end.length];
            offset = new double[end.length];
            widest = new double[end.length];
        }

        void observe(double[] x) {
            Vectors.subtract(x, end, offset);
            if (Double.isNaN(length)) {
                length = Vectors.norm(offset);
                Vectors.scale(1 / length, offset, along);
            }
            Vectors.addScaled(-dot(offset, along), along, offset);
            double distance = Vectors.norm(offset);
            if (distance > width && Double.isFinite(distance)) {
                width = distance;
                Vectors.copy(offset, widest);
            }
        }

        /** The unit vector towards it; beside a straight path, towards the variable that moved least. */
        double[] aside() {
            if (width <= STRAIGHT * length) {
                Arrays.fill(widest, 0);
                widest[
                        IntStream.range(0, along.length)
                                .reduce(0, (a, b) -> Math.abs(along[b]) < Math.abs(along[a]) ? b : a)] = 1;
            }
            Vectors.addScaled(-dot(widest, along), along, widest);
            Vectors.scale(1 / Vectors.norm(widest), widest, widest);
            return widest;
        }
    }
}
