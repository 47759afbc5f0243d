package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The names that an element type or group type declares, in upper case.
 *
 * @param variables its elemental variables, or the argument of a group type
 * @param internals its internal variables
 * @param parameters its parameters
 */
record TypeSignature(List<String> variables, List<String> internals, List<String> parameters) {
    /** Second derivatives grow with the square of this. */
    private static final int MOST_NAMES = 500;

    TypeSignature() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    /** Adds the names of an EV, IV, EP, GV or GP card. */
    void declare(Card card) {
        List<String> names = card.code().endsWith("P") ? parameters : "IV".equals(card.code()) ? internals : variables;
        for (String name : "GV".equals(card.code()) ? List.of(card.third()) : List.of(card.third(), card.fifth())) {
            if (!name.isEmpty() && !names.contains(key(name))) {
                names.add(key(name));
            }
        }
        if (names.size() > MOST_NAMES) {
            throw card.error("the type " + card.second() + " has more than " + MOST_NAMES + " variables or parameters");
        }
    }

    /** What its function is given: the variables, and then the parameters. */
    List<String> inputs() {
        return Stream.concat(variables.stream(), parameters.stream()).toList();
    }
}
