package org.talweg.problems.sif;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** Builds the {@link Structure} that the data part of a file describes. */
final class Decoder {
    private static final String SCALE = "'SCALE'";

    private final Interpreter interpreter;
    private final Symbols variables = new Symbols("variable");
    private final Instances elements = new Instances(false);
    private final Instances groups = new Instances(true);
    private final Rows.Builder linear = new Rows.Builder();
    private final Rows.Builder weights = new Rows.Builder();
    private final Rows.Builder quadratic = new Rows.Builder();
    private final Values constants = new Values(groups.names(), 0);
    private final Values scales = new Values(groups.names(), 1);
    private final Values start = new Values(variables, 0);
    private final Bounds bounds = new Bounds(variables);
    private final BitSet usedElements = new BitSet();
    private final Map<Section, String> firstSets = new EnumMap<>(Section.class);

    private Decoder(Map<String, Double> settings) {
        interpreter = new Interpreter(settings);
    }

    /** With {@code automatic}, derivatives come from the F cards alone. */
    static Structure decode(Deck deck, Map<String, Double> settings, boolean automatic) {
        Decoder decoder = new Decoder(settings);
        decoder.interpreter.run(deck.data(), statement -> {
            decoder.take(statement.section(), statement.card());
            return true;
        });
        return decoder.finish(deck, automatic);
    }

    /** How many variables the VARIABLES section declares; the count stops just above {@code most}. */
    static int countVariables(Deck deck, Map<String, Double> settings, int most) {
        Decoder decoder = new Decoder(settings);
        int end = deck.data().size();
        while (end > 0 && deck.data().get(end - 1).section() != Section.VARIABLES) {
            end--;
        }
        decoder.interpreter.run(deck.data().subList(0, end), statement -> {
            if (statement.section() == Section.VARIABLES) {
                decoder.variables.declare(statement.card(), decoder.nameInSecondField(statement.card()));
            }
            return decoder.variables.size() <= most;
        });
        return decoder.variables.size();
    }

    private Structure finish(Deck deck, boolean automatic) {
        if (variables.size() == 0) {
            throw deck.name().error("the problem has no variables");
        }
        bounds.requireNone();
        int groupCount = groups.names().size();
        Rows hessian = quadratic.build(variables.size());
        if (groupCount == 0 && hessian.values().length == 0) {
            throw deck.name().error("the problem has no objective function");
        }
        return new Structure(
                start.toArray(),
                linear.build(groupCount),
                constants.toArray(),
                scales.toArray(),
                weights.build(groupCount),
                hessian,
                elements.finish(usedElements::get, new FunctionPart(deck.elements(), false, automatic)),
                groups.finish(group -> true, new FunctionPart(deck.groups(), true, automatic)));
    }

    private void take(Section section, Card card) {
        switch (section) {
            case VARIABLES -> variable(card);
            case GROUPS -> group(card);
            case CONSTANTS, BOUNDS, START_POINT -> {
                if (firstSets.computeIfAbsent(section, absent -> card.second()).equals(card.second())) {
                    takeOfFirstSet(section, card);
                }
            }
            case QUADRATIC -> quadratic(card);
            case ELEMENT_TYPE -> elements.declareType(card);
            case ELEMENT_USES -> elementUse(card);
            case GROUP_TYPE -> groups.declareType(card);
            case GROUP_USES -> groupUse(card);
            case RANGES, OBJECT_BOUND -> {
                // Ranges apply to constraints alone, and bounds on f are hints.
            }
            default -> throw card.misplaced(section);
        }
    }

    private String nameInSecondField(Card card) {
        return interpreter.name(card, card.second());
    }

    /** For a section without codes. X or Z is accepted with any second letter, since real files vary in that. */
    private static void requireNoCode(Section section, Card card) {
        if (!card.code().isEmpty() && card.code().equals(card.plainCode())) {
            throw card.misplaced(section);
        }
    }

    private void variable(Card card) {
        requireNoCode(Section.VARIABLES, card);
        int variable = variables.declare(card, nameInSecondField(card));
        interpreter.pairs(card, 0, (name, value) -> {
            if (Set.of("'INTEGER'", "'ZERO-ONE'", "'MARKER'").contains(name)) {
                throw card.refusal("integer variables", variables.name(variable) + " is marked " + name);
            }
            if (!SCALE.equals(name)) {
                linear.add(groups.names().find(card, name), variable, value);
            }
        });
    }

    private void group(Card card) {
        String kind = card.plainCode();
        String name = nameInSecondField(card);
        if (!Set.of("N", "E", "L", "G", "DN", "DE", "DL", "DG").contains(kind)) {
            throw card.misplaced(Section.GROUPS);
        }
        // A group's first card decides its kind.
        if (!kind.endsWith("N") && !groups.names().has(name)) {
            throw card.refusal("constraints", name + (kind.endsWith("E") ? " is an equation" : " is an inequality"));
        }
        if (kind.startsWith("D")) {
            throw card.refusal("combined groups", name + " is made by a D card");
        }
        int group = groups.names().declare(card, name);
        interpreter.pairs(card, 0, (variable, value) -> {
            if (!SCALE.equals(variable)) {
                linear.add(group, variables.find(card, variable), value);
            } else if (value == 0) {
                throw card.error("the scale of the group " + name + " is 0");
            } else {
                scales.set(group, value);
            }
        });
    }

    private void takeOfFirstSet(Section section, Card card) {
        if (section == Section.BOUNDS) {
            bounds.take(card, interpreter);
        } else if (section == Section.CONSTANTS) {
            requireNoCode(section, card);
            interpreter.pairs(card, 0, (name, value) -> constants.set(card, name, value));
        } else if (!Set.of("", "V", "M").contains(card.plainCode())) {
            throw card.misplaced(section);
        } else if (!"M".equals(card.plainCode())) {
            interpreter.pairs(card, 0, (name, value) -> {
                // A value for a group is its Lagrange multiplier.
                if (variables.has(name) || !groups.names().has(name)) {
                    start.set(card, name, value);
                }
            });
        }
    }

    private void quadratic(Card card) {
        requireNoCode(Section.QUADRATIC, card);
        int j = variables.find(card, nameInSecondField(card));
        interpreter.pairs(card, 0, (name, value) -> {
            int k = variables.find(card, name);
            quadratic.add(j, k, value);
            if (k != j) {
                quadratic.add(k, j, value);
            }
        });
    }

    private void elementUse(Card card) {
        String name = nameInSecondField(card);
        if ("T".equals(card.plainCode()) && Symbols.DEFAULT.equals(name)) {
            elements.setType(card, name);
            return;
        }
        int element = elements.names().declare(card, name);
        switch (card.plainCode()) {
            case "T" -> elements.setType(card, name);
            case "V" ->
                elements.bindVariable(card, element, variables.declare(card, interpreter.name(card, card.fifth())));
            case "P" ->
                interpreter.pairs(
                        card, 0, (parameter, value) -> elements.bindParameter(card, element, parameter, value));
            default -> throw card.misplaced(Section.ELEMENT_USES);
        }
    }

    private void groupUse(Card card) {
        String name = nameInSecondField(card);
        switch (card.plainCode()) {
            case "T" -> groups.setType(card, name);
            case "E" ->
                interpreter.pairs(card, 1, (used, weight) -> {
                    int element = elements.names().find(card, used);
                    usedElements.set(element);
                    weights.add(groups.names().find(card, name), element, weight);
                });
            case "P" ->
                interpreter.pairs(
                        card,
                        0,
                        (parameter, value) ->
                                groups.bindParameter(card, groups.names().find(card, name), parameter, value));
            default -> throw card.misplaced(Section.GROUP_USES);
        }
    }
}
