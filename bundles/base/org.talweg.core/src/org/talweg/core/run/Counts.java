package org.talweg.core.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The work of a run. Immutable. */
public final class Counts {
    private static final Count[] ALL = Count.values();

    /** No work at all. */
    public static final Counts NONE = new Counts(count -> 0, Map.of());

    private final long[] values;
    private final Map<String, Long> tallies;

    /** Takes a copy of the standard counts and of the method's own tallies. */
    public Counts(ToLongFunction<Count> counts, Map<String, Long> tallies) {
        this.values = new long[ALL.length];
        for (Count count : ALL) {
            values[count.ordinal()] = counts.applyAsLong(count);
        }
        this.tallies = tallies.isEmpty() ? Collections.emptyMap() : Collections.unmodifiableMap(new TreeMap<>(tallies));
    }

    /** One of the standard counts. */
    public long get(Count count) {
        return values[count.ordinal()];
    }

    /** Accepted iterates after the start. */
    public long iterations() {
        return get(Count.ITERATIONS);
    }

    /** Points evaluated. */
    public long evaluations() {
        return get(Count.EVALUATIONS);
    }

    /** The events that the method counted with {@link Run#tally}, by name. */
    public Map<String, Long> tallies() {
        return tallies;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts counts && Arrays.equals(values, counts.values) && tallies.equals(counts.tallies);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.stream(Count.values())
                .map(count -> count.key() + "=" + get(count))
                .collect(Collectors.joining(" "));
    }
}
