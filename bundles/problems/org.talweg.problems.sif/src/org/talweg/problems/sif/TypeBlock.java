package org.talweg.problems.sif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;
import org.talweg.formula.graph.Derivatives;
import org.talweg.formula.graph.FortranBlock;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.FormulaException;

/** Translates the cards of one type into a {@link TypeFunction} of its elemental variables v. */
final class TypeBlock {
    private final Graph graph = new Graph();
    private final FortranBlock fortran = new FortranBlock(graph);
    private final TypeSignature signature;
    private final boolean ofGroup;

    /** The names of the variables u = Wv that the cards are written in. Without internal variables, W = I. */
    private final List<String> arguments;

    private final double[][] transformation;
    private final Map<Integer, Node> slopes = new TreeMap<>();
    private final Map<Integer, Node> curvatures = new TreeMap<>();

    TypeBlock(TypeSignature signature, boolean ofGroup) {
        this.signature = signature;
        this.ofGroup = ofGroup;
        arguments = signature.internals().isEmpty() ? signature.variables() : signature.internals();
        transformation = new double[arguments.size()][signature.variables().size()];
        for (int i = 0; i < arguments.size() && signature.internals().isEmpty(); i++) {
            transformation[i][i] = 1;
        }
    }

    void declare(Card card) {
        if ("I".equals(card.code())) {
            fortran.declareInteger(card.second());
        } else if (!Set.of("R", "L", "M").contains(card.code())) {
            throw card.misplaced(Section.TEMPORARIES);
        }
    }

    void assign(Card card, Section section) {
        try {
            switch (card.code()) {
                case "A" -> fortran.assign(card.second(), card.expression());
                case "I", "E" ->
                    fortran.assignIf(card.second(), "I".equals(card.code()), card.third(), card.expression());
                default -> throw card.misplaced(section);
            }
        } catch (FormulaException e) {
            throw explained(card, e);
        }
    }

    /** Differentiates automatically if the block has no G cards or no H cards, or if {@code automatic} is set. */
    TypeFunction translate(List<Card> block, boolean automatic) {
        block.stream().filter(card -> "R".equals(card.code())).forEach(this::transform);
        defineInputs();
        Node value = graph.constant(0);
        for (Card card : block) {
            switch (card.code()) {
                case "F" -> value = evaluate(card);
                case "G" -> slopes.put(argument(card, card.second()), evaluate(card));
                case "H" -> {
                    int i = argument(card, card.second());
                    int j = argument(card, card.third());
                    curvatures.put(i * arguments.size() + j, evaluate(card));
                    curvatures.put(j * arguments.size() + i, evaluate(card));
                }
                case "R" -> {
                    // The R cards were read before the loop.
                }
                default -> assign(card, Section.INDIVIDUALS);
            }
        }
        int count = signature.variables().size();
        List<Node> inputs = IntStream.range(0, count).mapToObj(graph::input).toList();
        List<Node> gradient =
                automatic || slopes.isEmpty() ? Derivatives.lenientGradient(graph, value, inputs) : gradient();
        IntFunction<List<Node>> hessianRow = automatic || curvatures.isEmpty()
                ? a -> Derivatives.lenientGradient(graph, gradient.get(a), inputs)
                : this::hessianRow;
        return new TypeFunction(graph, signature.inputs().size(), value, gradient, hessianRow);
    }

    private void transform(Card card) {
        if (signature.internals().isEmpty()) {
            throw card.error("an R card needs a type with internal variables");
        }
        double[] row = transformation[argument(card, card.second())];
        row[position(card, card.third(), signature.variables())] += card.number(card.fourth(), 0);
        if (!card.fifth().isEmpty()) {
            row[position(card, card.fifth(), signature.variables())] += card.number(card.sixth(), 0);
        }
    }

    private void defineInputs() {
        List<String> inputs = signature.inputs();
        for (int k = 0; k < inputs.size(); k++) {
            fortran.define(inputs.get(k), graph.input(k));
        }
        for (int i = 0; i < signature.internals().size(); i++) {
            Node sum = graph.constant(0);
            for (int a = 0; a < transformation[i].length; a++) {
                sum = plus(sum, transformation[i][a], graph.input(a));
            }
            fortran.define(arguments.get(i), sum);
        }
    }

    /** Wᵀ∇f. */
    private List<Node> gradient() {
        return transposedTimes(slopes);
    }

    /** Row a of WᵀHW. */
    private List<Node> hessianRow(int a) {
        Map<Integer, Node> column = new TreeMap<>();
        curvatures.forEach((place, entry) -> {
            double factor = transformation[place / arguments.size()][a];
            if (factor != 0) {
                column.merge(place % arguments.size(), plus(graph.constant(0), factor, entry), graph::add);
            }
        });
        return transposedTimes(column);
    }

    private List<Node> transposedTimes(Map<Integer, Node> vector) {
        List<Node> product =
                new ArrayList<>(Collections.nCopies(signature.variables().size(), graph.constant(0)));
        vector.forEach((i, entry) -> {
            for (int a = 0; a < product.size(); a++) {
                product.set(a, plus(product.get(a), transformation[i][a], entry));
            }
        });
        return product;
    }

    private Node plus(Node sum, double factor, Node term) {
        return factor == 0 ? sum : graph.add(sum, graph.multiply(graph.constant(factor), term));
    }

    private int argument(Card card, String name) {
        return ofGroup || name.isEmpty() && arguments.size() == 1 ? 0 : position(card, name, arguments);
    }

    private static int position(Card card, String name, List<String> names) {
        if (!names.contains(TypeSignature.key(name))) {
            throw card.error(Suggestions.unknown("variable", name, names));
        }
        return names.indexOf(TypeSignature.key(name));
    }

    private Node evaluate(Card card) {
        try {
            return fortran.evaluate(card.expression());
        } catch (FormulaException e) {
            throw explained(card, e);
        }
    }

    private static InputException explained(Card card, FormulaException fault) {
        return card.error("in the expression '" + card.expression() + "' (columns 25–65), " + fault.reason());
    }
}
