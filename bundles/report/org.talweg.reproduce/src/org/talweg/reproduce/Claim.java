package org.talweg.reproduce;

/**
 * Something that a paper says of its methods.
 *
 * @param statement the claim, in our words
 * @param rule how the runs decide it
 * @param doubts where the print is unclear in a way that bears on the verdict; may be empty
 */
public record Claim(String statement, Rule rule, String doubts) {
    /** A claim whose reading is not in doubt. */
    public Claim(String statement, Rule rule) {
        this(statement, rule, "");
    }
}
