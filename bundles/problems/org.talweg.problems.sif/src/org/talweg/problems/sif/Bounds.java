package org.talweg.problems.sif;

import java.util.HashMap;
import java.util.Map;
import org.talweg.core.Numbers;

/** The BOUNDS section, which is read only to see that every variable is free. */
final class Bounds {
    /** CUTEst's infinity. */
    private static final double INFINITE = 1e20;

    private final Symbols variables;
    private final Values lower;
    private final Values upper;
    private final Map<String, Card> lastCards = new HashMap<>();

    Bounds(Symbols variables) {
        this.variables = variables;
        lower = new Values(variables, 0);
        upper = new Values(variables, INFINITE);
    }

    void take(Card card, Interpreter interpreter) {
        String name = interpreter.name(card, card.third());
        lastCards.put(name, card);
        switch (card.code()) {
            case "LO", "XL", "ZL" -> lower.set(card, name, interpreter.value(card, 0));
            case "UP", "XU", "ZU" -> upper.set(card, name, interpreter.value(card, 0));
            case "FX", "XX", "ZX" -> set(card, name, interpreter.value(card, 0), interpreter.value(card, 0));
            case "FR", "XR" -> set(card, name, -INFINITE, INFINITE);
            case "PL", "XP" -> upper.set(card, name, INFINITE);
            case "MI", "XM" -> {
                // As in the MPS format, MI also sets the upper bound to 0, unless the default bounds were changed.
                if (lower.defaultValue() == 0 && upper.defaultValue() >= INFINITE) {
                    upper.set(card, name, 0);
                }
                lower.set(card, name, -INFINITE);
            }
            default -> throw card.misplaced(Section.BOUNDS);
        }
    }

    private void set(Card card, String name, double least, double most) {
        lower.set(card, name, least);
        upper.set(card, name, most);
    }

    void requireNone() {
        for (int j = 0; j < variables.size(); j++) {
            if (lower.get(j) > -INFINITE || upper.get(j) < INFINITE) {
                String name = variables.name(j);
                Card cause = lastCards.getOrDefault(name, lastCards.getOrDefault(Symbols.DEFAULT, variables.origin(j)));
                throw cause.refusal(
                        "bounds",
                        inWords(name, lower.get(j), upper.get(j))
                                + (cause == variables.origin(j)
                                        ? ", as is every variable that BOUNDS does not free"
                                        : ""));
            }
        }
    }

    private static String inWords(String name, double least, double most) {
        if (least == most) {
            return name + " is fixed at " + Numbers.exact(least);
        }
        return least > -INFINITE ? name + " is ≥ " + Numbers.exact(least) : name + " is ≤ " + Numbers.exact(most);
    }
}
