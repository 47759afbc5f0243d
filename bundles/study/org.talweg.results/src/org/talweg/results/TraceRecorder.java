package org.talweg.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.talweg.core.run.Count;
import org.talweg.core.run.Iterate;

/**
 * Keeps the iterates of one run that set a new low of f or of the gradient norm, and the last one. Of a long run it
 * keeps the first crossing of each tenth of a decade, which is what data profiles and looser tolerances are read from.
 */
public final class TraceRecorder implements Consumer<Iterate> {
    private static final int LONGEST_UNTHINNED = 200;
    /** Thinning waits this long, because heights are best measured from a lowest value that is nearly final. */
    private static final int FIRST_THINNING = 100_000;

    private static final int LEVELS_PER_DECADE = 10;

    private final double knownMinimum;
    private List<TracePoint> lows = new ArrayList<>();
    private Optional<TracePoint> last = Optional.empty();
    private double lowestValue = Double.POSITIVE_INFINITY;
    private double lowestNorm = Double.POSITIVE_INFINITY;
    private int nextThinning = FIRST_THINNING;

    /** A recorder for one run on a problem with this lowest known value. */
    public TraceRecorder(OptionalDouble knownMinimum) {
        this.knownMinimum = knownMinimum.orElse(Double.NaN);
    }

    @Override
    @NonNullByDefault({})
    public void accept(Iterate iterate) {
        TracePoint point = new TracePoint(
                iterate.count(Count.ITERATIONS),
                iterate.count(Count.EVALUATIONS),
                iterate.count(Count.FUNCTION_EVALUATIONS),
                iterate.count(Count.GRADIENT_EVALUATIONS),
                iterate.seconds(),
                iterate.value(),
                iterate.gradientNorm());
        last = Optional.of(point);
        if (point.value() < lowestValue || point.gradientNorm() < lowestNorm) {
            lows.add(point);
            lowestValue = Math.min(lowestValue, point.value());
            lowestNorm = point.gradientNorm() < lowestNorm ? point.gradientNorm() : lowestNorm;
        }
        if (lows.size() >= nextThinning) {
            lows = firstCrossings();
            nextThinning = lows.size() + FIRST_THINNING;
        }
    }

    /** The trace so far. */
    public List<TracePoint> trace() {
        List<TracePoint> trace = lows.size() > LONGEST_UNTHINNED ? firstCrossings() : new ArrayList<>(lows);
        last.filter(point -> trace.isEmpty() || !trace.getLast().equals(point)).ifPresent(trace::add);
        return List.copyOf(trace);
    }

    private List<TracePoint> firstCrossings() {
        Levels norm = new Levels();
        Levels gap = new Levels();
        Levels height = new Levels();
        List<TracePoint> kept = new ArrayList<>();
        for (TracePoint point : lows) {
            // Not ||: each of the three must see every point.
            if (norm.isCrossedBy(point.gradientNorm())
                    | gap.isCrossedBy(point.value() - knownMinimum)
                    | height.isCrossedBy(point.value() - lowestValue)) {
                kept.add(point);
            }
        }
        return kept;
    }

    /** The lowest tenth of a decade that a falling quantity has reached. */
    private static final class Levels {
        private double reached = Double.POSITIVE_INFINITY;

        boolean isCrossedBy(double quantity) {
            double level = Math.ceil(LEVELS_PER_DECADE * StrictMath.log10(Math.max(quantity, 0)));
            boolean crossed = level < reached;
            if (crossed) {
                reached = level;
            }
            return crossed;
        }
    }
}
