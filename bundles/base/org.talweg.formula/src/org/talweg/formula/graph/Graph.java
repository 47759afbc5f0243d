package org.talweg.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talweg.formula.syntax.Op;

/**
 * Builds {@link Node}s. It shares equal ones, folds constants and drops factors of 1, but never reorders arithmetic or
 * hides a NaN. Nothing that walks a graph recurses, so a graph may be of any depth. It serves one thread at a time.
 */
public final class Graph {
    /** Whole powers up to this are multiplied out, which is far quicker than pow and loses a few last bits at most. */
    private static final int HIGHEST_MULTIPLIED = 8;

    private record Key(Op op, List<Node> operands, double value) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Key, Node> known = new HashMap<>();

    /** A number. */
    public Node constant(double value) {
        return node(Op.CONSTANT, List.of(), value);
    }

    /** An input of a scalar function, from 0. */
    public Node input(int position) {
        return load(0, constant(position));
    }

    /** An element, from 0, of one of the arrays that the compiled code is given. */
    public Node load(int array, Node index) {
        return node(Op.LOAD, List.of(index), array);
    }

    /** a + b. */
    public Node add(Node a, Node b) {
        return apply(Op.ADD, a, b);
    }

    /** a − b. */
    public Node subtract(Node a, Node b) {
        return apply(Op.SUBTRACT, a, b);
    }

    /** a·b. */
    public Node multiply(Node a, Node b) {
        return apply(Op.MULTIPLY, a, b);
    }

    /** a/b. */
    public Node divide(Node a, Node b) {
        return apply(Op.DIVIDE, a, b);
    }

    /** −a. */
    public Node negate(Node a) {
        return apply(Op.NEGATE, a);
    }

    /** a if the condition holds, or else b. Both are computed, and the one not taken may be NaN. */
    public Node select(Node condition, Node a, Node b) {
        return apply(Op.SELECT, condition, a, b);
    }

    /** Any operation but a constant or a load. */
    public Node apply(Op op, Node... operands) {
        if (operands.length != op.arity() || op == Op.CONSTANT || op == Op.LOAD) {
            throw new IllegalArgumentException(op + " cannot be applied to " + operands.length + " operands");
        }
        List<Node> list = List.of(operands);
        // A power is multiplied out before it is folded, so that it has the same bits for a constant base.
        Optional<Node> power = op == Op.POW && operands[1].isConstant()
                ? wholePower(operands[0], operands[1].value())
                : Optional.empty();
        if (power.isEmpty() && list.stream().allMatch(Node::isConstant)) {
            return constant(Arithmetic.compute(op, list));
        }
        return power.or(() -> simpler(op, list)).orElseGet(() -> node(op, list, 0));
    }

    /** The given nodes and all that they are computed from, with operands before their users. */
    public List<Node> closure(Collection<Node> results) {
        BitSet needed = new BitSet();
        results.forEach(result -> needed.set(result.id()));
        List<Node> closure = new ArrayList<>();
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            closure.add(nodes.get(id));
            nodes.get(id).operands().forEach(operand -> needed.set(operand.id()));
        }
        Collections.reverse(closure);
        return closure;
    }

    /** The ids of those nodes of a {@link #closure} that are sources or are computed from one. */
    public static BitSet dependents(List<Node> closure, Collection<Node> sources) {
        BitSet dependents = new BitSet();
        sources.forEach(source -> dependents.set(source.id()));
        for (Node node : closure) {
            for (Node operand : node.operands()) {
                if (dependents.get(operand.id())) {
                    dependents.set(node.id());
                }
            }
        }
        return dependents;
    }

    private Optional<Node> simpler(Op op, List<Node> operands) {
        Node a = operands.getFirst();
        Node b = operands.getLast();
        return switch (op) {
            case ADD -> when(a.is(0), b).or(() -> when(b.is(0), a));
            case SUBTRACT -> when(b.is(0), a);
            case MULTIPLY -> scaled(a, b).or(() -> scaled(b, a));
            case ABSORB ->
                when(a.is(0), a)
                        .or(() -> when(b.is(0), b))
                        .or(() -> scaled(a, b))
                        .or(() -> scaled(b, a));
            case DIVIDE -> when(b.is(1), a);
            case NEGATE -> a.op() == Op.NEGATE ? Optional.of(a.operand(0)) : Optional.empty();
            case SELECT -> when(a.isConstant(), a.is(0) ? b : operands.get(1));
            default -> Optional.empty();
        };
    }

    private Optional<Node> scaled(Node factor, Node other) {
        return factor.is(-1) ? Optional.of(negate(other)) : when(factor.is(1), other);
    }

    private Optional<Node> wholePower(Node base, double exponent) {
        int whole = (int) exponent;
        if (whole != exponent || whole == 0 || Math.abs(exponent) > HIGHEST_MULTIPLIED) {
            return Optional.empty();
        }
        Node power = multiplied(base, Math.abs(whole));
        return Optional.of(whole > 0 ? power : divide(constant(1), power));
    }

    private Node multiplied(Node base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        Node even = apply(Op.SQUARE, multiplied(base, exponent / 2));
        return exponent % 2 == 0 ? even : multiply(even, base);
    }

    private static Optional<Node> when(boolean condition, Node node) {
        return condition ? Optional.of(node) : Optional.empty();
    }

    private Node node(Op op, List<Node> operands, double value) {
        return known.computeIfAbsent(new Key(op, operands, value), key -> {
            nodes.add(new Node(nodes.size(), op, operands, value));
            return nodes.getLast();
        });
    }
}
