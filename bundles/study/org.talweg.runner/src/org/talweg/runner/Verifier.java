package org.talweg.runner;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredRuns;

/** Runs a sample of a results file again, and compares the numbers bit for bit. The file is only read. */
public final class Verifier {
    private final Catalog catalog;
    private final Path file;
    private final StoredRequests requests;
    private final Map<String, List<Integer>> positionsBySolver = new TreeMap<>();
    private final Results header;
    private int withoutNumbers;

    /**
     * How one run came out.
     *
     * @param run which one
     * @param differences none if it is confirmed
     */
    public record Check(RunIdentity run, List<String> differences) {}

    /**
     * Looks through the file.
     *
     * @param beside a file in the folder against which the experiment's paths are resolved
     * @throws InputException if the file cannot be read, or is damaged
     */
    public Verifier(Catalog catalog, Path file, Path beside) {
        this.catalog = catalog;
        this.file = file;
        try (StoredRuns runs = new StoredRuns(file)) {
            runs.requireSound();
            header = runs.header().results();
            requests = new StoredRequests(catalog, header.experiment(), beside);
            runs.forEach(run -> {
                if (run.reason() == Reason.ERROR || run.reason() == Reason.REFUSED) {
                    withoutNumbers++;
                } else {
                    positionsBySolver
                            .computeIfAbsent(run.identity().solver(), solver -> new ArrayList<>())
                            .add(run.position());
                }
            });
        }
    }

    /** How many runs can be checked. */
    public int checkable() {
        return positionsBySolver.values().stream().mapToInt(List::size).sum();
    }

    /** How many cannot, since they ended in an error or were refused, which may depend on the machine. */
    public int passedOver() {
        return withoutNumbers;
    }

    /** How many of the experiment's runs the file lacks. */
    public int missing() {
        return Math.max(0, header.plannedRuns() - checkable() - withoutNumbers);
    }

    /**
     * Checks up to that many runs, drawn at random from each solver in turn.
     *
     * @param checked told of each: from any thread, but one call at a time
     */
    public void check(long most, long seed, RunOptions options, BooleanSupplier cancelled, Consumer<Check> checked) {
        BitSet sample = sample(most, new Random(seed));
        try (StoredRuns runs = new StoredRuns(file)) {
            IntFunction<RunRecord> stored = position -> {
                synchronized (runs) {
                    return runs.at(position).orElseThrow(() -> new InputException(file + " has changed meanwhile"));
                }
            };
            for (int position : sample.stream().toArray()) {
                RunIdentity run = stored.apply(position).identity();
                obstacle(position, run).ifPresent(obstacle -> {
                    sample.clear(position);
                    checked.accept(new Check(run, List.of("it cannot be run again: " + obstacle)));
                });
            }
            new Dispatcher(catalog, new Fingerprints(), options, cancelled)
                    .dispatch(
                            sample,
                            position -> {
                                RunRecord run = stored.apply(position);
                                return Task.of(position, new RerunCheck(run).requestFor(requests.of(run.identity())));
                            },
                            again -> checked.accept(compare(stored.apply(again.position()), again)));
        }
    }

    private Optional<String> obstacle(int position, RunIdentity run) {
        List<String> solvers = header.solvers();
        if (solvers.isEmpty() || !solvers.get(position % solvers.size()).equals(run.solver())) {
            return Optional.of("its label is not that of the experiment's solver");
        }
        try {
            RunIdentity described = RunIdentity.of(requests.of(run));
            return described.equals(run)
                    ? Optional.empty()
                    : Optional.of("its key, n, start or method is not that of its description");
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static Check compare(RunRecord stored, RunRecord again) {
        Reason reason = again.outcome().reason();
        return new Check(
                stored.identity(),
                reason == Reason.ERROR || reason == Reason.REFUSED
                        ? List.of("it cannot be run again: " + again.outcome().message())
                        : new RerunCheck(stored).differences(again));
    }

    private BitSet sample(long most, Random random) {
        List<Iterator<Integer>> bySolver = new ArrayList<>();
        for (List<Integer> positions : positionsBySolver.values()) {
            List<Integer> shuffled = new ArrayList<>(positions);
            Collections.shuffle(shuffled, random);
            bySolver.add(shuffled.iterator());
        }
        Collections.shuffle(bySolver, random);
        BitSet sample = new BitSet();
        Deque<Iterator<Integer>> turns = new ArrayDeque<>(bySolver);
        for (long drawn = 0; drawn < most && !turns.isEmpty(); drawn++) {
            Iterator<Integer> shuffled = turns.removeFirst();
            sample.set(shuffled.next());
            if (shuffled.hasNext()) {
                turns.add(shuffled);
            }
        }
        return sample;
    }
}
