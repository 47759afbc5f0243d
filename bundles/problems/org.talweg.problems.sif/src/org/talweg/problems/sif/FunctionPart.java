package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ELEMENTS or the GROUPS part of a file, which holds a block of Fortran expressions for each type. */
final class FunctionPart {
    private final Map<Section, List<Card>> cards;
    private final boolean ofGroups;
    private final boolean automatic;
    private final Map<String, List<Card>> blocks = new HashMap<>();

    FunctionPart(Map<Section, List<Card>> cards, boolean ofGroups, boolean automatic) {
        this.cards = cards;
        this.ofGroups = ofGroups;
        this.automatic = automatic;
        List<Card> block = new ArrayList<>();
        for (Card card : cards.getOrDefault(Section.INDIVIDUALS, List.of())) {
            if ("T".equals(card.code())) {
                block = new ArrayList<>();
                if (blocks.put(card.second(), block) != null) {
                    throw card.error("the type " + card.second() + " is defined twice");
                }
            } else if (blocks.isEmpty()) {
                throw card.error("INDIVIDUALS must begin with a T card");
            } else {
                block.add(card);
            }
        }
    }

    TypeFunction function(Symbols types, int type, TypeSignature signature) {
        List<Card> block = blocks.getOrDefault(types.name(type), List.of());
        if (block.stream().noneMatch(card -> "F".equals(card.code()))) {
            throw types.error(type, "has no F card in the part " + (ofGroups ? "GROUPS" : "ELEMENTS"));
        }
        if (signature.variables().isEmpty() && ofGroups) {
            throw types.error(type, "has no GV card");
        }
        TypeBlock translation = new TypeBlock(signature, ofGroups);
        cards.getOrDefault(Section.TEMPORARIES, List.of()).forEach(translation::declare);
        cards.getOrDefault(Section.GLOBALS, List.of()).forEach(card -> translation.assign(card, Section.GLOBALS));
        return translation.translate(block, automatic);
    }
}
