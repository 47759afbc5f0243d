package org.talweg.problems.sif;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talweg.core.ContentCache;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.core.Numbers;

/** A SIF file that has been read, and the problems that it gives for values of its settable parameters. */
final class SifFile {
    private static final ContentCache<InputFile, SifFile> FILES = new ContentCache<>();

    /** A remark such as ".ge. N", by which a file ties one parameter to another. */
    private static final Pattern CONDITION = Pattern.compile("(?i)\\.(ge|le)\\.\\s*(\\S+)");

    private final Deck deck;
    private final ContentCache<List<Object>, Structure> structures = new ContentCache<>();
    private final ContentCache<List<Object>, Map<String, Double>> sizings = new ContentCache<>();

    private SifFile(Deck deck) {
        this.deck = deck;
    }

    static SifFile of(InputFile file) {
        return FILES.get(file, () -> new SifFile(DeckReader.read(file.path())));
    }

    Deck deck() {
        return deck;
    }

    /** The settable cards, except those whose name is one of Talweg's own parameters. */
    List<Card> settable() {
        return deck.preamble().settable().stream()
                .filter(card -> !Set.of("n", "file", "derivatives").contains(card.second()))
                .toList();
    }

    Structure structure(Map<String, Double> settings, boolean automatic) {
        Map<String, Double> changes = new TreeMap<>(settings);
        settable().forEach(card -> changes.remove(card.second(), card.fourth().value()));
        return structures.get(List.of(changes, automatic), () -> {
            try {
                checkConditions(changes);
                return Decoder.decode(deck, changes, automatic);
            } catch (InputException e) {
                throw changes.isEmpty()
                        ? e
                        : new InputException(e.getMessage() + " (with " + written(changes) + ")", e);
            }
        });
    }

    /** The settings, completed with values of the size parameters that give n variables. */
    Map<String, Double> sized(Map<String, Double> settings, int n) {
        return sizings.get(List.of(settings, n), () -> new SizeSearch(this, settings).find(n));
    }

    static String written(Map<String, Double> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + Numbers.exact(setting.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Refuses settings that break a {@link #CONDITION}: the file might still decode, but to another problem. */
    private void checkConditions(Map<String, Double> changes) {
        Map<String, Double> values = new HashMap<>(changes);
        settable()
                .forEach(card -> values.putIfAbsent(card.second(), card.fourth().value()));
        for (Card card : changes.isEmpty() ? List.<Card>of() : settable()) {
            Matcher condition = CONDITION.matcher(Preamble.remark(card));
            if (condition.matches() && values.containsKey(condition.group(2))) {
                boolean atLeast = "ge".equalsIgnoreCase(condition.group(1));
                double own = values.getOrDefault(card.second(), 0.0);
                double other = values.getOrDefault(condition.group(2), 0.0);
                if (atLeast ? own < other : own > other) {
                    throw card.error(card.second() + " must be at " + (atLeast ? "least " : "most ")
                            + condition.group(2) + ", but is " + Numbers.exact(own));
                }
            }
        }
    }
}
