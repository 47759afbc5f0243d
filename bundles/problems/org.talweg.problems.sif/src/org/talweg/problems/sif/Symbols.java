package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talweg.core.InputException;

/** One name space. Its names are numbered from 0 as they first appear. */
final class Symbols {
    static final String DEFAULT = "'DEFAULT'";

    private final String noun;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Card> origins = new ArrayList<>();

    Symbols(String noun) {
        this.noun = noun;
    }

    /** The number of the name, which is added if it is new. */
    int declare(Card card, String name) {
        if (name.isEmpty()) {
            throw card.error("the name of the " + noun + " is missing; are the columns right?");
        }
        return numbers.computeIfAbsent(name, absent -> {
            names.add(name);
            origins.add(card);
            return names.size() - 1;
        });
    }

    /** The number of a name that must be known. */
    int find(Card card, String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw card.error("there is no " + noun + " '" + name + "'");
        }
        return number;
    }

    boolean has(String name) {
        return numbers.containsKey(name);
    }

    int size() {
        return names.size();
    }

    String name(int number) {
        return names.get(number);
    }

    /** The card that first names it. */
    Card origin(int number) {
        return origins.get(number);
    }

    /** An error about the name, at the card that first declares it. */
    InputException error(int number, String predicate) {
        return origin(number).error("the " + noun + " " + name(number) + " " + predicate);
    }
}
