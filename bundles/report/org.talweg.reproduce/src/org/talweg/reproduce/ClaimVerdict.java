package org.talweg.reproduce;

/**
 * A claim with its verdict.
 *
 * @param claim the claim
 * @param verdict the verdict
 * @param evidence what it rests on
 */
public record ClaimVerdict(Claim claim, Verdict verdict, String evidence) {
    /** The doubts as a sentence that says what the verdict is about; empty if there are none. */
    public String caveat() {
        return claim.doubts().isEmpty() ? "" : "The verdict is on our reading of the print. " + claim.doubts();
    }
}
