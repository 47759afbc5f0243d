package org.talweg.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.talweg.core.internal.Wording;

/** Words the error for an unknown name, with the nearest valid ones. */
public final class Suggestions {
    private static final int MOST_SUGGESTED = 3;
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_COMPARED = 100;

    private Suggestions() {}

    /** For example "unknown solver 'bgfs'; did you mean bfgs or lbfgs?". A few valid names are all listed. */
    public static String unknown(String what, String name, Collection<String> valid) {
        String unknown = "unknown " + what + " '" + name + "'; ";
        if (valid.isEmpty()) {
            return unknown + "there are none";
        }
        String typed =
                name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        List<String> ranked = valid.stream()
                .sorted(Comparator.comparingDouble(candidate -> distance(typed, candidate)))
                .limit(MOST_SUGGESTED)
                .toList();
        List<String> near = ranked.stream()
                .filter(candidate -> distance(typed, candidate) <= 0.5)
                .toList();
        if (!near.isEmpty()) {
            return unknown + "did you mean " + Wording.either(near) + "?";
        }
        return unknown
                + (valid.size() <= MOST_LISTED
                        ? "expected " + Wording.either(List.copyOf(valid))
                        : "the nearest names are " + String.join(", ", ranked));
    }

    /** The distance from 0 to 1: edits per letter, and less if the candidate contains what was typed. */
    private static double distance(String typed, String candidate) {
        String name = candidate.toLowerCase(Locale.ROOT);
        double share = (double) edits(typed, name) / Math.max(typed.length(), name.length());
        return typed.length() > 1 && name.contains(typed) ? share / 3 : share;
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
