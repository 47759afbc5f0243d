package org.talweg.analysis;

import java.util.List;
import java.util.Map;

/**
 * A parameter that varies among a comparison's solvers.
 *
 * @param parameter its name
 * @param series the sets of solvers that differ in nothing else
 */
record Sweep(String parameter, List<Series> series) {
    /**
     * One curve of a sweep.
     *
     * @param label its name in a legend
     * @param solvers the solvers' places in the comparison, by the parameter's value as the user wrote it
     */
    record Series(String label, Map<String, Integer> solvers) {}

    /** The values as they are written, in the experiment's order. */
    List<String> values() {
        return series.stream()
                .flatMap(one -> one.solvers().keySet().stream())
                .distinct()
                .toList();
    }

    /** The places of the solvers that take part. */
    int[] solvers() {
        return series.stream()
                .flatMap(one -> one.solvers().values().stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
