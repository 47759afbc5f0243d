package org.talweg.formula.graph;

import java.util.List;
import org.talweg.formula.syntax.Op;

/** One value of a {@link Graph}. Equal expressions are the same object. */
public final class Node {
    private final int id;
    private final Op op;
    private final List<Node> operands;
    private final double value;

    Node(int id, Op op, List<Node> operands, double value) {
        this.id = id;
        this.op = op;
        this.operands = operands;
        this.value = value;
    }

    /** Its number in the graph, which is above those of its operands. */
    public int id() {
        return id;
    }

    /** What it computes. */
    public Op op() {
        return op;
    }

    /** What it is computed from. A load has its index. */
    public List<Node> operands() {
        return operands;
    }

    /** One of the operands, from 0. */
    public Node operand(int position) {
        return operands.get(position);
    }

    /** Whether it is a number. */
    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Whether it is that number. */
    public boolean is(double number) {
        return isConstant() && value == number;
    }

    /** The number of a constant. */
    public double value() {
        return value;
    }

    /** The array that a load reads. */
    public int array() {
        return (int) value;
    }
}
