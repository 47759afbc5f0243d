package org.talweg.results;

import java.util.BitSet;

/**
 * What became of a file's runs when it was taken up again.
 *
 * @param positions those of the present experiment whose runs are there
 * @param setAside how many runs were not kept; if any, the former file is {@link ResultsWriter#backupOf}
 */
public record ReusedRuns(BitSet positions, int setAside) {
    /** How many runs are there. */
    public int count() {
        return positions.cardinality();
    }
}
