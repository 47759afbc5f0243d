package org.talweg.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.graph.Translator;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.Op;

/** Turns a formula into loops, each with a graph for its term. */
final class Lowering extends Translator {
    /** The most sums and products over ranges in a formula. */
    static final int MOST_LOOPS = 1000;

    /** A use of a family's member in a loop's term. The guard is false where a conditional does not reach it. */
    record Access(Expression.Subscript source, Loop loop, Node guard, Node index) {}

    /** The first and last index of a loop. */
    record Range(Expression.Reduction source, Loop loop, Node first, Node last) {}

    /** The root first; every loop comes before those inside it. */
    final List<Loop> loops = new ArrayList<>();

    final List<Access> accesses = new ArrayList<>();
    final Map<Loop, Range> ranges = new HashMap<>();

    private final Variables variables;
    private final int n;
    private final Map<Variables.Key, Double> offsets;
    private final Map<String, Loop> indices = new HashMap<>();

    /** For a chain of 'and' or 'or': the condition on the indices under which all its parts can be true, or false. */
    private final Map<Node, Node> unanimous = new HashMap<>();

    private Loop current;
    private Node guard;
    private int branches;

    /** A member with index k is the variable at its family's offset + k. */
    Lowering(Graph graph, Expression formula, Variables variables, int n, Map<Variables.Key, Double> offsets) {
        super(graph, Map.of());
        this.variables = variables;
        this.n = n;
        this.offsets = offsets;
        guard = graph.constant(1);
        current = new Loop(graph, 0, formula.place(), false, false);
        loops.add(current);
        loops.get(0).body = translate(formula);
    }

    @Override
    protected Node name(Expression.Name name) {
        if (variables.isSize(name)) {
            return graph.constant(n);
        }
        return variables
                .asSubscript(name)
                .map(this::subscript)
                .orElseGet(() -> graph.load(Memory.VARIABLES, offset(name.name(), false)));
    }

    @Override
    protected Node index(Expression.Index index) {
        return indices.get(index.name()).counter;
    }

    @Override
    protected Node subscript(Expression.Subscript subscript) {
        Node index = fixed(subscript.index(), "an index");
        accesses.add(new Access(subscript, current, guard, index));
        Node position = graph.add(index, offset(subscript.name(), true));
        return graph.load(Memory.VARIABLES, graph.select(guard, position, graph.constant(0)));
    }

    @Override
    protected Node apply(Expression.Apply apply) {
        if (apply.op() != Op.SELECT) {
            return apply.op().chooses() ? inBranch(guard, () -> super.apply(apply)) : super.apply(apply);
        }
        List<Expression> parts = apply.children();
        Node condition = inBranch(guard, () -> translate(parts.get(0)));
        return graph.select(
                condition,
                inBranch(both(guard, needed(condition, true)), () -> translate(parts.get(1))),
                inBranch(both(guard, needed(condition, false)), () -> translate(parts.get(2))));
    }

    /** In {@code i > 1 and x[i-1] > 0}, the first condition guards the second. */
    @Override
    protected Node chain(Expression.Chain chain) {
        Op op = chain.operators().get(0);
        if (op != Op.AND && op != Op.OR) {
            return op.chooses() ? inBranch(guard, () -> super.chain(chain)) : super.chain(chain);
        }
        Node result = graph.constant(op == Op.AND ? 1 : 0);
        Node reached = graph.constant(1);
        for (Expression child : chain.children()) {
            Node condition = inBranch(both(guard, reached), () -> translate(child));
            reached = both(reached, needed(condition, op == Op.AND));
            result = graph.apply(op, result, condition);
        }
        unanimous.put(result, reached);
        return result;
    }

    @Override
    protected Node reduction(Expression.Reduction reduction) {
        Node first = graph.select(guard, fixed(reduction.first(), "a range"), graph.constant(1));
        Node last = graph.select(guard, fixed(reduction.last(), "a range"), graph.constant(0));
        if (loops.size() > MOST_LOOPS) {
            throw reduction.place().error("a formula may have " + MOST_LOOPS + " sums and products; join some");
        }
        Loop outer = current;
        Node outerGuard = guard;
        Loop loop = new Loop(graph, loops.size(), reduction.place(), reduction.product(), branches > 0);
        loops.add(loop);
        ranges.put(loop, new Range(reduction, loop, first, last));
        indices.put(reduction.index(), loop);
        current = loop;
        guard = graph.constant(1);
        loop.close(graph, translate(reduction.body()), List.of(first, last), loops);
        outer.needs.or(loop.needs);
        current = outer;
        guard = outerGuard;
        return loop.result;
    }

    private Node fixed(Expression expression, String what) {
        Node node = translate(expression);
        if (!Loop.isFixed(graph, node)) {
            throw expression
                    .place()
                    .error(what + " may use only numbers, the indices of the sums around it, and the "
                            + "length n of an indexed variable; write sum(i = 1..n, x[i]) or sum(i = 1..10, x*i), say");
        }
        return node;
    }

    /** The condition on the indices under which a condition can have the given value. */
    private Node needed(Node condition, boolean wanted) {
        if (Loop.isFixed(graph, condition)) {
            return wanted ? condition : graph.apply(Op.NOT, condition);
        }
        return condition.op() == (wanted ? Op.AND : Op.OR)
                ? unanimous.getOrDefault(condition, graph.constant(1))
                : graph.constant(1);
    }

    private Node both(Node a, Node b) {
        return b.is(1) ? a : graph.select(a, b, graph.constant(0));
    }

    private Node inBranch(Node branchGuard, Supplier<Node> part) {
        Node outerGuard = guard;
        guard = branchGuard;
        branches++;
        Node node = part.get();
        branches--;
        guard = outerGuard;
        return node;
    }

    private Node offset(String name, boolean indexed) {
        return graph.constant(offsets.get(new Variables.Key(name, indexed)));
    }
}
