package org.talweg.formula.code;

import java.util.List;
import java.util.Optional;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;

/** An index of the form step·counter + offset, with whole numbers. */
record Stride(double step, double offset) {
    private static final int DEEPEST = 5;

    /** The form of an index, if it is plain to see. */
    static Optional<Stride> of(Node index, List<Node> counter) {
        return of(index, counter, DEEPEST);
    }

    private static Optional<Stride> of(Node node, List<Node> counter, int depth) {
        if (counter.contains(node)) {
            return whole(1, 0);
        }
        if (node.isConstant()) {
            return whole(0, node.value());
        }
        if (depth == 0 || node.op().arity() != 2) {
            return Optional.empty();
        }
        return of(node.operand(0), counter, depth - 1)
                .flatMap(a -> of(node.operand(1), counter, depth - 1).flatMap(b -> a.combine(node.op(), b)));
    }

    private Optional<Stride> combine(Op op, Stride other) {
        return switch (op) {
            case ADD -> whole(step + other.step, offset + other.offset);
            case SUBTRACT -> whole(step - other.step, offset - other.offset);
            case MULTIPLY ->
                step == 0 || other.step == 0
                        ? whole(step * other.offset + offset * other.step, offset * other.offset)
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Stride> whole(double step, double offset) {
        return step == (int) step && offset == (int) offset ? Optional.of(new Stride(step, offset)) : Optional.empty();
    }
}
