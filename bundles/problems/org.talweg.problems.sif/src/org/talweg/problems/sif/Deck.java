package org.talweg.problems.sif;

import java.util.List;
import java.util.Map;

/**
 * A SIF file as a list of cards, before its parameters and loops are interpreted.
 *
 * @param name the NAME card
 * @param data the data part
 * @param elements the cards of the element functions, by section
 * @param groups the cards of the group functions, by section
 * @param preamble the file's description, classification and settable parameters
 */
record Deck(
        Card name,
        List<Statement> data,
        Map<Section, List<Card>> elements,
        Map<Section, List<Card>> groups,
        Preamble preamble) {}
