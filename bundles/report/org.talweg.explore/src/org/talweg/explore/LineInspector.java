package org.talweg.explore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.core.run.Count;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.StepConditions;
import org.talweg.core.search.Trial;
import org.talweg.explore.Inspection.Probe;

/**
 * Reruns up to one line search, watches it, and then samples the very line that it was given. Sampling spoils the run,
 * which is therefore ended there.
 */
public final class LineInspector {
    private static final int EVEN_SAMPLES = 120;
    private static final int GEOMETRIC_SAMPLES = 80;

    /** The edges of the acceptable region are found to 2⁻¹² of the distance between samples. */
    private static final int BISECTIONS = 12;

    /** Rounding can make a region ragged, and then only its first edges are worth finding. */
    private static final int MOST_EDGES = 8;

    private static final double GROWTH = 1.5;
    private static final int MOST_GROWTHS = 7;

    private final long iteration;
    private final NavigableMap<Double, Probe> samples = new TreeMap<>();
    private Optional<Supplier<Inspection>> inspection = Optional.empty();
    private long reached;
    private double reach;
    private boolean over;

    private LineInspector(long iteration) {
        this.iteration = iteration;
    }

    /**
     * The first search for the iterate of that number, from 1.
     *
     * @throws InputException if the run has no such search
     * @throws CancellationException once {@code cancelled} holds
     */
    public static Inspection inspect(Replay replay, long iteration, BooleanSupplier cancelled) {
        LineInspector inspector = new LineInspector(iteration);
        replay.runUntil(
                iterate -> inspector.reached = iterate.count(Count.ITERATIONS),
                search -> line -> inspector.search(search, line),
                () -> inspector.over || inspector.reached >= iteration || cancelled.getAsBoolean());
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return inspector
                .inspection
                .orElseThrow(() -> new InputException("the run has no line search at iteration " + iteration))
                .get();
    }

    private SearchResult search(LineSearch search, Line line) {
        if (over || reached + 1 != iteration) {
            return search.search(line);
        }
        WatchedLine watched = new WatchedLine(line);
        SearchResult result = search.search(watched);
        List<Trial> trials = watched.trials();
        Trial origin = line.origin();
        Optional<StepConditions> conditions = search.conditions(line);
        // Set first, since a sample at which f is −∞ ends the run.
        inspection = Optional.of(() -> new Inspection(
                iteration,
                origin,
                trials,
                result,
                conditions.map(StepConditions::name),
                origin.slope() < 0 ? conditions.map(StepConditions::bounds).orElse(List.of()) : List.of(),
                reach,
                List.copyOf(samples.values())));
        DoublePredicate test = conditions
                .filter(stated -> origin.slope() < 0)
                .map(StepConditions::holdAt)
                .orElse(alpha -> false);
        samples.put(0.0, new Probe(0, origin.value(), false));
        DoubleFunction<Probe> sampler = alpha -> samples.computeIfAbsent(alpha, absent -> {
            boolean acceptable = test.test(alpha) && line.admits(alpha);
            return new Probe(alpha, line.value(alpha), acceptable);
        });
        sample(sampler, centre(result, trials, line), trials);
        over = true;
        return result;
    }

    /** The step to look around: the one taken, or else the lowest or the first that was tried. */
    private static double centre(SearchResult result, List<Trial> trials, Line line) {
        if (result instanceof SearchResult.Found found && found.alpha() > 0) {
            return found.alpha();
        }
        return trials.stream()
                .filter(trial -> trial.value() < line.origin().value())
                .min(Comparator.comparingDouble(Trial::value))
                .or(() -> trials.stream().findFirst())
                .map(Trial::alpha)
                .filter(alpha -> alpha > 0 && Double.isFinite(alpha))
                .orElse(1.0);
    }

    private void sample(DoubleFunction<Probe> sampler, double centre, List<Trial> trials) {
        reach = GROWTH * centre;
        sampler.apply(centre);
        for (int i = 0; i < MOST_GROWTHS && sampler.apply(reach).acceptable(); i++) {
            reach *= GROWTH;
        }
        reach *= Math.sqrt(GROWTH);
        for (int i = 1; i <= EVEN_SAMPLES; i++) {
            sampler.apply(reach * ((double) i / EVEN_SAMPLES));
        }
        double[] steps = trials.stream()
                .mapToDouble(Trial::alpha)
                .filter(alpha -> alpha > 0 && Double.isFinite(alpha))
                .sorted()
                .toArray();
        Arrays.stream(steps).forEach(sampler::apply);
        for (int i = 0; steps.length > 1 && i <= GEOMETRIC_SAMPLES; i++) {
            double share = (double) i / GEOMETRIC_SAMPLES;
            sampler.apply(StrictMath.pow(steps[0] / 2, 1 - share) * StrictMath.pow(2 * steps[steps.length - 1], share));
        }
        List<Probe> coarse = List.copyOf(samples.values());
        IntStream.range(1, coarse.size())
                .filter(i -> coarse.get(i - 1).acceptable() != coarse.get(i).acceptable())
                .limit(MOST_EDGES)
                .forEach(i -> findEdge(sampler, coarse.get(i - 1), coarse.get(i)));
    }

    private static void findEdge(DoubleFunction<Probe> sampler, Probe before, Probe after) {
        double low = before.alpha();
        double high = after.alpha();
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (sampler.apply(middle).acceptable() == before.acceptable()) {
                low = middle;
            } else {
                high = middle;
            }
        }
    }
}
