package org.talweg.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Iterate;
import org.talweg.core.run.Outcome;
import org.talweg.core.search.SearchResult;
import org.talweg.results.RunRecord;
import org.talweg.results.TracePoint;

/** Makes the {@link History} of one replay, in two vectors and a bounded number of iterates. */
final class HistoryRecorder {
    private static final int ALWAYS_KEPT = 1000;
    private static final int MOST_ITERATES = 4000;
    private static final double SECONDS_PER_NANOSECOND = 1e-9;

    private final Optional<Plane> plane;
    private final List<ReplayedIterate> iterates = new ArrayList<>();
    private double[] previous = {};
    private double[] previousGradient = {};
    private double alpha = Double.NaN;
    private long lastSearch;
    private long stride = 1;
    private long ownNanoseconds;

    private HistoryRecorder(Optional<Plane> plane) {
        this.plane = plane;
    }

    static History record(RunRecord run, Replay replay, Optional<Plane> plane, BooleanSupplier cancelled) {
        HistoryRecorder recorder = new HistoryRecorder(plane);
        Outcome outcome =
                replay.run(recorder::observe, search -> line -> recorder.note(search.search(line)), cancelled);
        return new History(run, List.copyOf(recorder.iterates), recorder.lastSearch, replay.mismatch(outcome));
    }

    private SearchResult note(SearchResult result) {
        alpha = result instanceof SearchResult.Found found ? found.alpha() : Double.NaN;
        lastSearch = iterates.getLast().iteration() + 1;
        return result;
    }

    private void observe(Iterate iterate) {
        long began = System.nanoTime();
        double[] x = iterate.x();
        TracePoint trace = new TracePoint(
                iterate.count(Count.ITERATIONS),
                iterate.count(Count.EVALUATIONS),
                iterate.count(Count.FUNCTION_EVALUATIONS),
                iterate.count(Count.GRADIENT_EVALUATIONS),
                iterate.seconds() - ownNanoseconds * SECONDS_PER_NANOSECOND,
                iterate.value(),
                iterate.gradientNorm());
        double distance = Double.NaN;
        if (!iterates.isEmpty()) {
            // For the moment, previous holds the step backwards.
            Vectors.subtract(previous, x, previous);
            distance = Vectors.norm(previous);
        }
        keep(new ReplayedIterate(
                trace,
                iterate.count(Count.RESTARTS),
                distance,
                alpha,
                angleOfStep(distance),
                plane.map(known -> known.across(x)).orElse(Double.NaN),
                plane.map(known -> x.length == 1 ? iterate.value() : known.up(x))
                        .orElse(Double.NaN)));
        previous = copied(x, previous);
        previousGradient = copied(iterate.gradient(), previousGradient);
        ownNanoseconds += System.nanoTime() - began;
    }

    private double angleOfStep(double distance) {
        if (previousGradient.length == 0) {
            return Double.NaN;
        }
        Vectors.scale(1 / distance, previous, previous);
        double cosine = Vectors.dot(previousGradient, previous) / Vectors.norm(previousGradient);
        return StrictMath.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, cosine))));
    }

    private static double[] copied(double[] vector, double[] storage) {
        double[] copy = storage.length == vector.length ? storage : new double[vector.length];
        Vectors.copy(vector, copy);
        return copy;
    }

    /** The newest iterate is always kept. The next one replaces it, unless its number is a multiple of the stride. */
    private void keep(ReplayedIterate point) {
        if (!iterates.isEmpty() && isOffGrid(iterates.getLast())) {
            iterates.removeLast();
        }
        if (iterates.size() == MOST_ITERATES) {
            stride *= 2;
            iterates.removeIf(this::isOffGrid);
        }
        iterates.add(point);
    }

    private boolean isOffGrid(ReplayedIterate point) {
        return point.iteration() > ALWAYS_KEPT && point.iteration() % stride != 0;
    }
}
