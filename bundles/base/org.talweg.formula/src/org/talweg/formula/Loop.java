package org.talweg.formula;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.talweg.formula.code.Kernel;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.syntax.Op;
import org.talweg.formula.syntax.Place;

/**
 * A sum or product over a range; the whole formula is the root, a sum of one term. A loop runs once for each term of
 * the innermost enclosing loop whose index it uses, which is its {@code home}. So an inner sum that ignores the outer
 * index runs just once.
 */
final class Loop {
    /** The index goes through [from, to) in the run of that number. */
    interface Visitor {
        void visit(int run, int from, int to);
    }

    final int id;
    final Place place;
    final boolean product;

    /** Whether it lies in a branch, where it may be undefined without harm. */
    final boolean inBranch;

    final Node counter;

    /** The number of the present term among those of all runs. */
    final Node position;

    /** The ids of the enclosing loops whose indices it needs. */
    final BitSet needs = new BitSet();

    /** The term. */
    Node body;

    /** The element of its results that stands for it in the enclosing term. */
    Node result;

    Optional<Loop> home = Optional.empty();

    /** For each run, its first index, and the position of its first term; the last entry ends the last run. */
    private int[] firsts = {0};

    private int[] starts = {0, 1};

    Loop(Graph graph, int id, Place place, boolean product, boolean inBranch) {
        this.id = id;
        this.place = place;
        this.product = product;
        this.inBranch = inBranch;
        counter = graph.load(Memory.COUNTERS, graph.constant(2 * id));
        position = id == 0
                ? graph.constant(0)
                : graph.add(graph.load(Memory.COUNTERS, graph.constant(2 * id + 1)), counter);
        body = graph.constant(0);
        result = graph.load(Memory.results(id), graph.constant(0));
    }

    /** Whether a node reads a variable or the result of a loop. */
    static boolean isInput(Node node) {
        return node.op() == Op.LOAD && node.array() != Memory.COUNTERS;
    }

    /** Whether a node depends on nothing but numbers and indices. */
    static boolean isFixed(Graph graph, Node node) {
        return graph.closure(List.of(node)).stream().noneMatch(Loop::isInput);
    }

    /** Sets the term, and finds the home among the loops from what it and the range read. */
    void close(Graph graph, Node term, List<Node> range, List<Loop> loops) {
        body = term;
        for (Node node :
                graph.closure(Stream.concat(Stream.of(term), range.stream()).toList())) {
            if (node.op() == Op.LOAD && !isInput(node)) {
                needs.set((int) node.operand(0).value() / 2);
            }
        }
        needs.clear(id);
        Loop innermost = loops.get(Math.max(0, needs.length() - 1));
        home = Optional.of(innermost);
        result = graph.load(Memory.results(id), innermost.position);
    }

    void setRanges(int[] firstIndices, int[] firstPositions) {
        firsts = firstIndices;
        starts = firstPositions;
    }

    int runs() {
        return home.isPresent() ? home.get().terms() : 1;
    }

    /** The number of terms in all runs. */
    int terms() {
        return starts[starts.length - 1];
    }

    /** The position of the first term of a run. */
    int start(int run) {
        return starts[run];
    }

    /** Visits each run, with the counters of the loops that it needs set in the memory. */
    void forEachRun(Memory memory, Visitor visitor) {
        double[] counters = memory.arrays[Memory.COUNTERS];
        IntConsumer visit = run -> {
            counters[2 * id + 1] = (double) starts[run] - firsts[run];
            visitor.visit(run, firsts[run], firsts[run] + starts[run + 1] - starts[run]);
        };
        if (home.isPresent()) {
            home.get().forEachTerm(memory, visit);
        } else {
            visit.accept(0);
        }
    }

    /** Visits the position of each term, with the counters set. */
    void forEachTerm(Memory memory, IntConsumer visitor) {
        double[] counters = memory.arrays[Memory.COUNTERS];
        forEachRun(memory, (run, from, to) -> {
            for (int index = from; index < to; index++) {
                counters[2 * id] = index;
                visitor.accept(starts[run] + index - from);
            }
        });
    }

    /** Runs code that uses this loop's counter on every term, and returns its sum. */
    double run(Memory memory, Kernel kernel) {
        double[] sum = {0};
        forEachRun(memory, (run, from, to) -> sum[0] += kernel.run(memory.arrays, from, to));
        return sum[0];
    }
}
