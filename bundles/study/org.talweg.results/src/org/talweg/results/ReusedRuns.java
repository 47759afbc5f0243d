package org.talweg.results;

import java.util.BitSet;

/**
 * Which of a file's runs were reused on resuming.
 *
 * @param positions the positions in the new plan of the reused runs
 * @param setAside how many runs were dropped; if any, the former file is {@link ResultsWriter#backupOf}
 */
public record ReusedRuns(BitSet positions, int setAside) {
    /** The number of reused runs. */
    public int count() {
        return positions.cardinality();
    }
}
