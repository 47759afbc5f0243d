package org.talweg.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.talweg.core.internal.Lazy;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Residuals;
import org.talweg.formula.code.Kernel;
import org.talweg.formula.code.Routine;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;

/** The residuals of a formula that is written as a sum of squares, each with a fixed weight that is not negative. */
final class FormulaResiduals implements Residuals, Jacobian {
    /** weight·node is a summand of f for each term of the stage. */
    private record Summand(Stage stage, Node node, Node weight) {}

    /** The residuals of one stage, whose rows follow each other term by term from the first. */
    private record Block(Stage stage, Lazy<Kernel> values, Lazy<Kernel> tangents) {}

    private final Sweeps sweeps;
    private final Graph graph;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Stage> prerequisites;
    private long count;
    private double[] unit = {};
    private double[] column = {};

    private FormulaResiduals(Sweeps sweeps, Map<Stage, List<Summand>> roots, Set<Stage> outer) {
        this.sweeps = sweeps;
        graph = sweeps.graph;
        prerequisites = sweeps.stages.reversed().stream()
                .filter(stage -> !outer.contains(stage))
                .toList();
        roots.forEach((stage, summands) -> {
            long first = count;
            blocks.add(new Block(
                    stage,
                    new Lazy<>(() -> compile(summands, first, node -> node)),
                    new Lazy<>(() -> compile(summands, first, stage::tangentOf))));
            count += (long) summands.size() * stage.loop.terms();
        });
    }

    /** Nothing if the formula has another form. */
    static Optional<FormulaResiduals> of(Sweeps sweeps) {
        Splitter splitter = new Splitter(sweeps);
        return splitter.split()
                ? Optional.of(new FormulaResiduals(sweeps, splitter.roots, splitter.outer))
                        .filter(squares -> squares.count > 0 && squares.count <= Ranges.LARGEST_INDEX)
                : Optional.empty();
    }

    @Override
    public int residualCount() {
        return (int) count;
    }

    @Override
    public void residuals(double[] x, double[] residuals) {
        moveTo(x);
        sweeps.memory.arrays[Memory.OUTPUT] = residuals;
        blocks.forEach(block -> block.stage.loop.run(sweeps.memory, block.values.get()));
    }

    /** Column by column, each by a forward sweep that costs about as much as the residuals. */
    @Override
    public void jacobian(double[] x, double[] jacobian) {
        if (unit.length == 0) {
            unit = new double[x.length];
            column = new double[residualCount()];
        }
        moveTo(x);
        sweeps.memory.arrays[Memory.VARIABLES + Memory.TANGENT] = unit;
        sweeps.memory.arrays[Memory.OUTPUT] = column;
        for (int j = 0; j < x.length; j++) {
            unit[j] = 1;
            prerequisites.forEach(Stage::tangents);
            blocks.forEach(block -> block.stage.loop.run(sweeps.memory, block.tangents.get()));
            unit[j] = 0;
            for (int i = 0; i < column.length; i++) {
                jacobian[i * x.length + j] = column[i];
            }
        }
    }

    private void moveTo(double[] x) {
        sweeps.memory.arrays[Memory.VARIABLES] = x;
        prerequisites.forEach(Stage::values);
    }

    private Kernel compile(List<Summand> roots, long firstRow, UnaryOperator<Node> wanted) {
        Loop loop = roots.get(0).stage.loop;
        Routine routine = new Routine(graph, loop.counter);
        Node row = graph.multiply(loop.position, graph.constant(roots.size()));
        for (int k = 0; k < roots.size(); k++) {
            Node residual = graph.multiply(graph.apply(Op.SQRT, roots.get(k).weight), roots.get(k).node);
            routine.store(Memory.OUTPUT, graph.add(row, graph.constant(firstRow + k)), wanted.apply(residual));
        }
        return routine.compile();
    }

    /** Takes f apart at its additions, fixed factors and sums, until only squares are left. */
    private static final class Splitter {
        /** What is squared in each stage, with the weights of the squares. */
        final Map<Stage, List<Summand>> roots = new LinkedHashMap<>();

        /** The stages that were taken apart. */
        final Set<Stage> outer = new HashSet<>();

        private final Sweeps sweeps;
        private final Graph graph;
        private final Map<Node, Stage> byResult = new HashMap<>();
        private final BitSet varying;
        private final Deque<Summand> open = new ArrayDeque<>();

        Splitter(Sweeps sweeps) {
            this.sweeps = sweeps;
            graph = sweeps.graph;
            sweeps.stages.forEach(stage -> byResult.put(stage.loop.result, stage));
            List<Node> all = graph.closure(
                    sweeps.stages.stream().map(stage -> stage.loop.body).toList());
            varying = Graph.dependents(all, all.stream().filter(Loop::isInput).toList());
        }

        boolean split() {
            enter(sweeps.stages.get(0), graph.constant(1));
            while (!open.isEmpty()) {
                if (!split(open.pop())) {
                    return false;
                }
            }
            return roots.values().stream().allMatch(this::hasNoNegativeWeight);
        }

        private boolean split(Summand summand) {
            Node node = summand.node;
            Node weight = summand.weight;
            if (isFixed(node)) {
                return root(summand, graph.constant(1), graph.multiply(weight, node));
            }
            Node a = node.operands().getFirst();
            Node b = node.operands().getLast();
            return switch (node.op()) {
                case ADD -> push(summand, b, weight) && push(summand, a, weight);
                case SQUARE -> root(summand, a, weight);
                case POW ->
                    b.isConstant()
                            && b.value() % 2 == 0
                            && root(summand, graph.apply(Op.POW, a, graph.constant(b.value() / 2)), weight);
                case MULTIPLY -> product(summand, a, b) || product(summand, b, a);
                case DIVIDE -> isFixed(b) && push(summand, a, graph.divide(weight, b));
                case LOAD -> byResult.containsKey(node) && innerSum(summand, byResult.get(node));
                default -> false;
            };
        }

        /** c·b, b·b or (c·b)·b. */
        private boolean product(Summand summand, Node a, Node b) {
            if (isFixed(a)) {
                return push(summand, b, graph.multiply(summand.weight, a));
            }
            if (a.op() == Op.MULTIPLY && isFixed(a.operand(0)) && a.operand(1) == b) {
                return root(summand, b, graph.multiply(summand.weight, a.operand(0)));
            }
            return a == b && root(summand, a, summand.weight);
        }

        private boolean innerSum(Summand summand, Stage inner) {
            return !inner.loop.product
                    && inner.loop.home.orElseThrow() == summand.stage.loop
                    && enter(inner, summand.weight);
        }

        private boolean enter(Stage stage, Node weight) {
            outer.add(stage);
            open.push(new Summand(stage, stage.loop.body, weight));
            return true;
        }

        private boolean push(Summand whole, Node part, Node weight) {
            open.push(new Summand(whole.stage, part, weight));
            return true;
        }

        private boolean root(Summand square, Node root, Node weight) {
            roots.computeIfAbsent(square.stage, stage -> new ArrayList<>())
                    .add(new Summand(square.stage, root, weight));
            return true;
        }

        private boolean isFixed(Node node) {
            return !varying.get(node.id());
        }

        private boolean hasNoNegativeWeight(List<Summand> summands) {
            Loop loop = summands.get(0).stage.loop;
            Node faults = graph.constant(0);
            for (Summand summand : summands) {
                faults = graph.add(
                        faults, graph.apply(Op.NOT, graph.apply(Op.AT_LEAST, summand.weight, graph.constant(0))));
            }
            return faults.is(0)
                    || loop.run(
                                    sweeps.memory,
                                    new Routine(graph, loop.counter).sum(faults).compile())
                            == 0;
        }
    }
}
