package org.talweg.formula.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded formulas in x[1..n] that are smooth almost everywhere, with sums and products inside one another. */
final class RandomFormulas {
    private static final List<String> FORMS = List.of(
            "(# + #)",
            "(# - #)",
            "(# * #)",
            "# / (2 + sin(#))",
            "(-#)",
            "(#)^2",
            "tanh(#)**3",
            "[2 + cos(#)]^-2",
            "(2 + cos(#))^sin(#)",
            "exp(atan(#))",
            "log(1 + (#)^2)",
            "sqrt(2 + sin(#))",
            "abs(# + 0.123)",
            "max(#, # + 0.321)",
            "if(# > 0.456, #, #)",
            "asinh(#)",
            "hypot(1, #)",
            "if(x1 > 0, log(x1)*#, #)");

    private final Random random;
    private final List<String> indices = new ArrayList<>();

    RandomFormulas(long seed) {
        random = new Random(seed);
    }

    /** Every third is a sum of squares. */
    String next() {
        if (random.nextInt(3) > 0) {
            return term(4) + " + x[n]";
        }
        String square = "3*(" + term(2) + ")^2";
        indices.add("i");
        String inner = "i*(" + term(3) + ")^2 + sum(k = 1..i, (x[k] - " + term(1) + ")^2/2)";
        indices.clear();
        return square + " + sum(i = 1..n, " + inner + ")";
    }

    private String term(int depth) {
        if (depth == 0) {
            return leaf();
        }
        if (random.nextInt(3) == 0) {
            return reduction(depth);
        }
        return Pattern.compile("#").matcher(pick(FORMS)).replaceAll(hole -> term(depth - 1));
    }

    private String reduction(int depth) {
        String range = pick(List.of("1..n", "2..n-1", "1.." + index(), index() + "+1..n", index() + ".." + index()));
        String index = "i" + indices.size();
        indices.add(index);
        String body = term(depth - 1);
        indices.removeLast();
        return random.nextInt(3) == 0
                ? "prod(%s = %s, sin(%s))".formatted(index, range, body)
                : "(sum(%s = %s, %s)/n)".formatted(index, range, body);
    }

    private String leaf() {
        String index = index();
        return pick(List.of(
                        "x[%1$s]", "x[%1$s]", "x[n+1-%1$s]", "(%1$s/n)", "0.7", "x2", "if(%1$s < n, x[%1$s+1], 0.3)"))
                .formatted(index);
    }

    private String index() {
        return indices.isEmpty() ? Integer.toString(1 + random.nextInt(3)) : pick(indices);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
