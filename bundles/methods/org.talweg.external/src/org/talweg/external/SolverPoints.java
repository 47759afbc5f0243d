package org.talweg.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.talweg.core.run.Point;
import org.talweg.core.run.Run;

/**
 * The points of an external solver, which names them by their coordinates. A request at a remembered point that asks
 * for something new, such as the gradient after the value, is part of the same evaluation; so is accepting it. One that
 * asks for nothing new is a new evaluation, as the solver would have paid for it anywhere else.
 */
final class SolverPoints {
    /** The iterate and the lowest point stay among these; the others are the latest. */
    static final int REMEMBERED = 5;

    private static final class Place {
        private final Point point;
        private boolean gaveValue;
        private boolean gaveGradient;

        Place(Point point) {
            this.point = point;
        }
    }

    private final Run run;
    private final List<Place> places = new ArrayList<>();
    private Place iterate;
    private Place lowest;
    private boolean atStart = true;

    /** Accepts the start, which may end the run. */
    SolverPoints(Run run) {
        this.run = run;
        iterate = new Place(run.newPoint());
        lowest = iterate;
        places.add(iterate);
        run.accept(iterate.point);
    }

    /** The coordinates of the last iterate. */
    double[] iterate() {
        return iterate.point.x();
    }

    /** The point at x, with its value, and its gradient if that is wanted. */
    Point evaluate(double[] x, boolean withGradient) {
        Place place = at(x, known -> withGradient ? !known.gaveGradient : !known.gaveValue);
        if (withGradient) {
            place.point.gradient();
            place.gaveGradient = true;
        }
        place.gaveValue = true;
        if (place.point.value() < lowest.point.value()) {
            lowest = place;
        }
        return place.point;
    }

    /** A solver may begin by accepting the start, which is no iteration. */
    void accept(double[] x, double region) {
        boolean repeatsStart = atStart && Arrays.equals(x, iterate());
        atStart = false;
        if (!repeatsStart) {
            iterate = places.stream()
                    .filter(known -> known.gaveGradient && Arrays.equals(known.point.x(), x))
                    .findFirst()
                    .orElseGet(() -> at(x, known -> true));
            run.accept(iterate.point, region >= 0 ? region : Double.POSITIVE_INFINITY);
        }
    }

    private Place at(double[] x, Predicate<Place> serves) {
        for (Place known : places) {
            if (serves.test(known) && Arrays.equals(known.point.x(), x)) {
                return known;
            }
        }
        atStart = false;
        Place place = new Place(places.size() < REMEMBERED ? run.newPoint() : forgetOldest());
        place.point.moveTo(x);
        places.add(place);
        return place;
    }

    private Point forgetOldest() {
        Place oldest = places.stream()
                .filter(known -> known != iterate && known != lowest)
                .findFirst()
                .orElseThrow();
        places.remove(oldest);
        return oldest.point;
    }
}
