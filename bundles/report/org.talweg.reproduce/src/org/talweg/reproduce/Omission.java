package org.talweg.reproduce;

import java.util.OptionalInt;

/**
 * A problem of a paper's experiment that is not run this time.
 *
 * @param problem its id
 * @param n its size, if the experiment gives one
 * @param reason why it is left out
 * @param isTooLarge whether a full rerun would run it
 */
public record Omission(String problem, OptionalInt n, String reason, boolean isTooLarge) {
    /** Whether the row is about this problem and size, or is a sum that takes them in. */
    public boolean concerns(PublishedRow row) {
        return (row.problem().split(" ")[0].equals(problem) || "*".equals(row.problem()))
                && (n.isEmpty() || row.n().isEmpty() || n.equals(row.n()));
    }
}
