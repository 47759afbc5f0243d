package org.talweg.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talweg.formula.syntax.Op;

/** Finds the inputs that enter a function linearly, from its form alone. */
public final class Linearity {
    private static final int NONLINEAR = 2;

    /** Each start of the greedy search costs a pass for each candidate. */
    private static final int MOST_STARTS = 32;

    private Linearity() {}

    /** Whether f = c + Σ c_k·input_k, where no coefficient depends on any of the inputs. */
    public static boolean isAffine(Graph graph, Node f, Collection<Node> inputs) {
        Map<Node, Integer> degrees = new HashMap<>();
        inputs.forEach(input -> degrees.put(input, 1));
        for (Node node : graph.closure(List.of(f))) {
            int[] operands = node.operands().stream().mapToInt(degrees::get).toArray();
            degrees.putIfAbsent(node, Math.min(NONLINEAR, degree(node.op(), operands)));
        }
        return degrees.get(f) < NONLINEAR;
    }

    /**
     * Candidates in which f is jointly affine, in their given order. No other can be added to them, and they are the
     * most that a greedy search finds from several starts: b1·(b2 + b3·x) gives b2 and b3.
     */
    public static List<Node> largestLinearSubset(Graph graph, Node f, List<Node> candidates) {
        List<Node> linear = candidates.stream()
                .filter(input -> isAffine(graph, f, List.of(input)))
                .toList();
        List<Node> best = List.of();
        for (int start = 0; start < Math.min(linear.size(), MOST_STARTS) && best.size() < linear.size(); start++) {
            List<Node> chosen = new ArrayList<>();
            for (int k = 0; k < linear.size(); k++) {
                chosen.add(linear.get((start + k) % linear.size()));
                if (!isAffine(graph, f, chosen)) {
                    chosen.removeLast();
                }
            }
            best = chosen.size() > best.size() ? chosen : best;
        }
        return linear.stream().filter(best::contains).toList();
    }

    private static int degree(Op op, int[] operands) {
        int highest = Arrays.stream(operands).max().orElse(0);
        return switch (op) {
            case ADD, SUBTRACT, NEGATE -> highest;
            case MULTIPLY, ABSORB -> operands[0] + operands[1];
            case DIVIDE -> operands[0] + NONLINEAR * operands[1];
            case SELECT -> highest + NONLINEAR * operands[0];
            default -> NONLINEAR * highest;
        };
    }
}
