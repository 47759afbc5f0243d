package org.talweg.formula.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;

/** A loop that computes nodes, writes some into arrays and sums one. It must read no element that it writes. */
public final class Routine {
    /** HotSpot compiles no method above 8000 bytes, and a step takes 44 at most. */
    private static final int STEPS_IN_A_METHOD = 180;

    /** What the loop does for each value of its counter. */
    sealed interface Step {
        List<Node> reads();
    }

    record Compute(Node node) implements Step {
        @Override
        public List<Node> reads() {
            return node.operands();
        }
    }

    record Write(int array, Node index, Node value, boolean adds) implements Step {
        @Override
        public List<Node> reads() {
            return List.of(index, value);
        }
    }

    record Sum(Node value) implements Step {
        @Override
        public List<Node> reads() {
            return List.of(value);
        }
    }

    private final Graph graph;
    private final List<Node> counter;
    private final List<Step> effects = new ArrayList<>();

    /** Creates a routine that does not look at its counter. */
    public Routine(Graph graph) {
        this.graph = graph;
        counter = List.of();
    }

    /** Creates a routine in which the given load stands for the counter. */
    public Routine(Graph graph, Node counter) {
        this.graph = graph;
        this.counter = List.of(counter);
    }

    /** {@code array[index] = value}. */
    public Routine store(int array, Node index, Node value) {
        effects.add(new Write(array, index, value, false));
        return this;
    }

    /** {@code array[index] += value}. */
    public Routine add(int array, Node index, Node value) {
        if (!value.is(0)) {
            effects.add(new Write(array, index, value, true));
        }
        return this;
    }

    /** Adds the value to the kernel's result. */
    public Routine sum(Node value) {
        effects.add(new Sum(value));
        return this;
    }

    /** The bytecode. A long routine is cut into classes of one method each, so no limit of the JVM is reached. */
    public Kernel compile() {
        List<Node> closure = graph.closure(
                effects.stream().flatMap(effect -> effect.reads().stream()).toList());
        List<Step> steps = new ArrayList<>();
        closure.stream().filter(this::isComputed).forEach(node -> steps.add(new Compute(node)));
        steps.addAll(effects);
        Map<Node, Integer> carried = carried(steps);
        BitSet varying = Graph.dependents(closure, counter);
        List<GeneratedCode> parts = new ArrayList<>();
        for (int from = 0; from < steps.size(); from += STEPS_IN_A_METHOD) {
            List<Step> some = steps.subList(from, Math.min(from + STEPS_IN_A_METHOD, steps.size()));
            parts.add(new BytecodeWriter(counter, varying, carried).write(some));
        }
        return new Kernel(parts.toArray(GeneratedCode[]::new), carried.size());
    }

    private boolean isComputed(Node node) {
        return !node.isConstant() && !counter.contains(node);
    }

    /** A slot for each node that is read in a later method than the one that computes it. */
    private Map<Node, Integer> carried(List<Step> steps) {
        Map<Node, Integer> methods = new HashMap<>();
        Map<Node, Integer> slots = new HashMap<>();
        for (int k = 0; k < steps.size(); k++) {
            int method = k / STEPS_IN_A_METHOD;
            if (steps.get(k) instanceof Compute compute) {
                methods.put(compute.node(), method);
            }
            for (Node node : steps.get(k).reads()) {
                if (isComputed(node) && methods.get(node) != method) {
                    slots.putIfAbsent(node, slots.size());
                }
            }
        }
        return slots;
    }
}
