package org.talweg.formula;

import java.util.List;
import org.talweg.core.Numbers;
import org.talweg.formula.code.Kernel;
import org.talweg.formula.code.Routine;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.syntax.Expression;

/** Works out every range of a formula's loops, and refuses a formula that is too much work. */
final class Ranges {
    /** The most operations for one value of f. */
    static final long MOST_WORK = 1_000_000_000;

    /** The most runs of inner loops and factors of products, each of which is kept in memory. */
    static final long MOST_KEPT = 10_000_000;

    /** The largest index, and the most variables. */
    static final int LARGEST_INDEX = 1_000_000_000;

    private final Graph graph;
    private final Memory memory;
    private double work;
    private double kept;

    private Ranges(Graph graph, Memory memory) {
        this.graph = graph;
        this.memory = memory;
    }

    /** Gives each loop its ranges, and returns the number of operations for one value of f. */
    static double settle(Graph graph, Lowering lowering) {
        Ranges ranges = new Ranges(graph, new Memory(lowering.loops.size()));
        ranges.work = ranges.cost(lowering.loops.get(0));
        lowering.loops.stream().skip(1).forEach(loop -> ranges.settle(lowering.ranges.get(loop)));
        return ranges.work;
    }

    private void settle(Lowering.Range range) {
        Loop loop = range.loop();
        Loop home = loop.home.orElseThrow();
        // Reaching the runs means going through the terms of every loop on the way.
        double rangeCost = graph.closure(List.of(range.first(), range.last())).size();
        for (Loop outer = loop; outer.home.isPresent(); outer = outer.home.get()) {
            charge(loop, rangeCost * outer.runs(), outer == loop ? loop.runs() : 0);
        }
        double[] ends = memory.sized(Memory.OUTPUT, 2);
        Kernel kernel = new Routine(graph)
                .store(Memory.OUTPUT, graph.constant(0), range.first())
                .store(Memory.OUTPUT, graph.constant(1), range.last())
                .compile();
        int[] firsts = new int[loop.runs()];
        int[] starts = new int[loop.runs() + 1];
        double cost = cost(loop);
        home.forEachTerm(memory, run -> {
            kernel.run(memory.arrays, 0, 1);
            double count = Math.max(0, ends[1] - ends[0] + 1);
            firsts[run] = whole(ends[0], range.source().first());
            whole(ends[1], range.source().last());
            charge(loop, count * cost, loop.product ? count : 0);
            starts[run + 1] = starts[run] + (int) count;
        });
        loop.setRanges(firsts, starts);
    }

    private double cost(Loop loop) {
        return graph.closure(List.of(loop.body)).size();
    }

    private void charge(Loop loop, double operations, double numbers) {
        work += operations;
        kept += numbers;
        if (work > MOST_WORK) {
            throw loop.place.error("one value of a formula may take " + Numbers.exact(MOST_WORK)
                    + " operations; shorten this range or lower n");
        }
        if (kept > MOST_KEPT) {
            throw loop.place.error("a formula may have " + Numbers.exact(MOST_KEPT)
                    + " inner sums and factors of products; shorten the ranges or lower n");
        }
    }

    private static int whole(double end, Expression source) {
        if (Math.abs(end) > LARGEST_INDEX) {
            throw source.place().error("a range must lie within ±" + Numbers.exact(LARGEST_INDEX));
        }
        if (end != Math.rint(end)) {
            throw source.place()
                    .error("the range ends at " + Numbers.exact(end)
                            + ", which is not a whole number; choose another size, or round it with floor(…)");
        }
        return (int) end;
    }
}
