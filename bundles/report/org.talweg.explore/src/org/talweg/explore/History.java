package org.talweg.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talweg.results.RunRecord;

/**
 * What the replay of a run showed.
 *
 * @param run the stored run
 * @param iterates its iterates; of a long run the first thousand, then evenly spaced ones, and the last
 * @param lastSearch the iteration whose line search was the last to end, or 0; after a failure it has no iterate
 * @param mismatch how the replay differs from the stored run, if it does
 */
public record History(RunRecord run, List<ReplayedIterate> iterates, long lastSearch, Optional<String> mismatch) {
    /** The number of the last iterate. */
    public long iterations() {
        return iterates.getLast().iteration();
    }

    /** Whether some iterates were left out. */
    public boolean isThinned() {
        return iterates.size() <= iterations() - iterates.getFirst().iteration();
    }

    /** The iterates up to that iteration; at least the first. */
    public List<ReplayedIterate> upTo(long iteration) {
        int count = 1;
        while (count < iterates.size() && iterates.get(count).iteration() <= iteration) {
            count++;
        }
        return iterates.subList(0, count);
    }

    /** The last iterate up to that iteration. */
    public ReplayedIterate at(long iteration) {
        return upTo(iteration).getLast();
    }

    /** The iterates that are the first after a restart. */
    public List<ReplayedIterate> afterRestarts() {
        return IntStream.range(1, iterates.size())
                .filter(i -> iterates.get(i).restarts() > iterates.get(i - 1).restarts())
                .mapToObj(iterates::get)
                .toList();
    }
}
