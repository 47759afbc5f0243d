package org.talweg.problems.sif;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A card of the data part or, if the card is a DO, a loop.
 *
 * @param section where it stands
 * @param card the card
 * @param step the DI card of a loop that has one
 * @param body what a loop repeats
 */
record Statement(Section section, Card card, Optional<Card> step, List<Statement> body) {
    /** A limit on the nesting of loops; the format itself allows three levels. */
    private static final int DEEPEST = 16;

    boolean isLoop() {
        return "DO".equals(card.code());
    }

    /** The cards of one section, with their loops nested. OD closes the innermost loop, and ND all. */
    static List<Statement> nest(Section section, List<Card> cards) {
        List<Statement> outermost = new ArrayList<>();
        Deque<Statement> open = new ArrayDeque<>();
        for (int k = 0; k < cards.size(); k++) {
            Card card = cards.get(k);
            List<Statement> siblings =
                    open.isEmpty() ? outermost : open.getFirst().body();
            switch (card.code()) {
                case "DO" -> {
                    boolean stepped =
                            k + 1 < cards.size() && "DI".equals(cards.get(k + 1).code());
                    Optional<Card> step = stepped ? Optional.of(cards.get(++k)) : Optional.empty();
                    open.push(new Statement(section, card, step, new ArrayList<>()));
                    siblings.add(open.getFirst());
                    if (open.size() > DEEPEST) {
                        throw card.error("loops are nested more than " + DEEPEST + " deep");
                    }
                }
                case "DI" -> throw card.error("a DI card must come directly after its DO");
                case "OD" -> open.poll();
                case "ND" -> open.clear();
                default -> siblings.add(new Statement(section, card, Optional.empty(), List.of()));
            }
        }
        if (!open.isEmpty()) {
            throw open.getFirst().card().error("this loop is not closed by OD or ND within " + section.heading());
        }
        return outermost;
    }
}
