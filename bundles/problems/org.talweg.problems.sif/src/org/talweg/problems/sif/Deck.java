package org.talweg.problems.sif;

import java.util.List;
import java.util.Map;

/**
 * A SIF file cut into cards, none of which has been carried out.
 *
 * @param name the NAME card
 * @param data the data part
 * @param elements the cards of the element functions, by section
 * @param groups the cards of the group functions, by section
 * @param preamble what the file says of itself
 */
record Deck(
        Card name,
        List<Statement> data,
        Map<Section, List<Card>> elements,
        Map<Section, List<Card>> groups,
        Preamble preamble) {}
