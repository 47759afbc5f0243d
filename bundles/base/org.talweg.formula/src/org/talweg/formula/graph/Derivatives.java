package org.talweg.formula.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talweg.formula.syntax.Op;

/** Reverse-mode differentiation. The derivatives are nodes too, and can be differentiated again. */
public final class Derivatives {
    private Derivatives() {}

    /** ∂f/∂input for each input, at a few times the cost of f. Where the chain rule meets 0·∞ the result is NaN. */
    public static List<Node> gradient(Graph graph, Node f, List<Node> inputs) {
        return sweep(graph, f, inputs, false);
    }

    /** As {@link #gradient}, but with 0·∞ = 0. That is right for ∂√(bx)/∂b at x = 0, and wrong for (√x)² there. */
    public static List<Node> lenientGradient(Graph graph, Node f, List<Node> inputs) {
        return sweep(graph, f, inputs, true);
    }

    private static List<Node> sweep(Graph graph, Node f, List<Node> inputs, boolean lenient) {
        List<Node> closure = graph.closure(List.of(f));
        BitSet varying = Graph.dependents(closure, inputs);
        Partials partials = new Partials(graph);
        Map<Node, Node> adjoints = new HashMap<>(Map.of(f, graph.constant(1)));
        // What lies in a branch that is not taken has the adjoint 0, and its NaNs must not leak out.
        BitSet inBranch = new BitSet();
        inBranch.set(f.id(), lenient);
        for (Node node : closure.reversed()) {
            if (!adjoints.containsKey(node) || node.op() == Op.LOAD) {
                continue;
            }
            boolean branches = inBranch.get(node.id()) || node.op().chooses();
            // 1/(1 + e^x) is flat where e^x overflows.
            Op times = branches || node.op() == Op.EXP ? Op.ABSORB : Op.MULTIPLY;
            for (int k = 0; k < node.operands().size(); k++) {
                Node operand = node.operand(k);
                Node partial = varying.get(operand.id()) ? partials.of(node, k) : graph.constant(0);
                if (!partial.is(0)) {
                    adjoints.merge(operand, graph.apply(times, adjoints.get(node), partial), graph::add);
                    inBranch.set(operand.id(), branches || inBranch.get(operand.id()));
                }
            }
        }
        return inputs.stream()
                .map(input -> adjoints.getOrDefault(input, graph.constant(0)))
                .toList();
    }
}
