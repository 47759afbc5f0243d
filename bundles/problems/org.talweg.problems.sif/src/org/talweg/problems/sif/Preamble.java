package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments of a SIF file give: its description, its classification, and the parameters to be set. */
final class Preamble {
    private static final Pattern CLASSIFICATION =
            Pattern.compile("(?i)classification\\W{1,9}([A-Z0-9]{4}-[A-Z]{2}-\\w{1,9}-\\w{1,9})");
    private static final String SETTABLE = "$-PARAMETER";
    private static final int LONGEST_DESCRIPTION = 1500;

    private final StringBuilder description = new StringBuilder();
    private final Map<String, Card> defaults = new LinkedHashMap<>();
    private final Map<String, List<Double>> offers = new HashMap<>();
    private String classification = "";
    private boolean described;

    static boolean isSettable(Card card) {
        return card.comment().startsWith(SETTABLE) && ("IE".equals(card.code()) || "RE".equals(card.code()));
    }

    /** The text after $-PARAMETER on a settable card. */
    static String remark(Card card) {
        return card.comment().substring(SETTABLE.length()).strip();
    }

    void takeComment(String line, boolean introductory, Supplier<Card> asCard) {
        Matcher classified = CLASSIFICATION.matcher(line);
        if (classification.isEmpty() && classified.find()) {
            classification = classified.group(1).toUpperCase(Locale.ROOT);
            described = true;
        } else if (line.contains(SETTABLE)) {
            offer(asCard.get());
        } else if (introductory && !described && description.length() < LONGEST_DESCRIPTION) {
            description.append(' ').append(line.replaceAll("^[* ]+(Problem *:)?", ""));
        }
    }

    void takeCard(Card card) {
        described = true;
        if (isSettable(card)) {
            defaults.put(card.second(), card);
            offer(card);
        }
    }

    private void offer(Card card) {
        if (isSettable(card) && !Double.isNaN(card.fourth().value())) {
            offers.computeIfAbsent(card.second(), name -> new ArrayList<>())
                    .add(card.fourth().value());
        }
    }

    String description() {
        return description.toString().replaceAll("\\s+", " ").strip();
    }

    /** Such as SUR2-AN-V-0; empty if there is none. */
    String classification() {
        return classification;
    }

    /** The cards that give the settable parameters their defaults. */
    List<Card> settable() {
        return List.copyOf(defaults.values());
    }

    /** The values that the file suggests, in its order. */
    List<Double> offered(String parameter) {
        return offers.getOrDefault(parameter, List.of()).stream().distinct().toList();
    }
}
