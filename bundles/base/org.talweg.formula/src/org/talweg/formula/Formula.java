package org.talweg.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.talweg.core.Numbers;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Parser;

/**
 * A formula that has been checked at one size. It does not change, so runs can share it.
 *
 * @param tree what was written
 * @param variables its variables
 * @param n the length of the families that scale
 * @param offsets where each variable is in x, or for a family where its member 0 would be
 * @param firsts each variable or family, by the index in x at which it begins
 * @param dimension the number of variables
 * @param work the number of operations for one value
 */
record Formula(
        Expression tree,
        Variables variables,
        int n,
        Map<Variables.Key, Double> offsets,
        NavigableMap<Integer, Variables.Key> firsts,
        int dimension,
        double work) {
    /** Checks a text, for the number of variables that is asked for, if any. */
    static Formula read(String text, OptionalInt asked) {
        Expression tree = Parser.parse(text);
        Variables variables = new Variables(tree);
        int n = variables.sizeFor(asked);
        Graph graph = new Graph();
        // Until their lengths are known, the variables only need places that are far apart.
        Map<Variables.Key, Double> offsets = new HashMap<>();
        variables.keys().forEach(key -> offsets.put(key, (offsets.size() + 1.0) * 2 * Ranges.LARGEST_INDEX));
        Lowering lowering = new Lowering(graph, tree, variables, n, offsets);
        double work = Ranges.settle(graph, lowering);
        Extents extents = new Extents(graph, lowering);

        int dimension = 0;
        NavigableMap<Integer, Variables.Key> firsts = new TreeMap<>();
        for (Variables.Key key : variables.keys()) {
            firsts.put(dimension, key);
            offsets.put(key, (double) dimension - (key.indexed() ? extents.base(key.name()) : 0));
            if (variables.scales(key)) {
                extents.check(key.name(), n);
                dimension += n;
            } else {
                dimension += key.indexed() ? extents.length(key.name()) : 1;
            }
            if (dimension > Ranges.LARGEST_INDEX) {
                throw tree.place().error("a formula may have " + Numbers.exact(Ranges.LARGEST_INDEX) + " variables");
            }
        }
        if (dimension == 0) {
            dimension = asked.orElseThrow(() -> tree.place().error("the formula has no variable; use one, such as x"));
        }
        return new Formula(tree, variables, n, offsets, firsts, dimension, work);
    }

    /** The name of the variable at that index of x. */
    String name(int index) {
        return Optional.ofNullable(firsts.floorEntry(index))
                .map(Map.Entry::getValue)
                .map(key -> key.indexed()
                        ? key.name() + "[" + Math.round(index - offsets.getOrDefault(key, 0.0)) + "]"
                        : key.name())
                .orElse("x" + (index + 1));
    }

    /** Its loops, with their terms in the given graph. */
    List<Loop> loops(Graph graph) {
        Lowering lowering = new Lowering(graph, tree, variables, n, offsets);
        Ranges.settle(graph, lowering);
        return lowering.loops;
    }
}
