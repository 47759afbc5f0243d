package org.talweg.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.talweg.core.Numbers;
import org.talweg.formula.code.Kernel;
import org.talweg.formula.code.Routine;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.FormulaException;

/** The indices that a formula really uses, found by going through its loops once. So its code needs no checks. */
final class Extents {
    /** The lowest and highest index of a family, and where each is used. */
    private static final class Extent {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Expression.Subscript lowestUse;
        Expression.Subscript highestUse;

        Extent(Expression.Subscript use) {
            lowestUse = use;
            highestUse = use;
        }

        void include(Expression.Subscript use, double index) {
            if (!(index >= 0 && index <= Ranges.LARGEST_INDEX && index == Math.rint(index))) {
                throw reaches(
                        use,
                        index,
                        "an index must be a whole number from 1, or from 0, to " + Numbers.exact(Ranges.LARGEST_INDEX));
            }
            if (index < lowest) {
                lowest = index;
                lowestUse = use;
            }
            if (index > highest) {
                highest = index;
                highestUse = use;
            }
        }
    }

    private final Map<String, Extent> families = new HashMap<>();

    Extents(Graph graph, Lowering lowering) {
        Map<Loop, List<Lowering.Access>> varying = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Lowering.Access access : lowering.accesses) {
            Extent extent = families.computeIfAbsent(access.source().name(), name -> new Extent(access.source()));
            if (access.guard().is(0) || !seen.add(List.of(extent, access.loop(), access.guard(), access.index()))) {
                continue;
            }
            if (!access.index().isConstant() || !access.guard().isConstant()) {
                varying.computeIfAbsent(access.loop(), loop -> new ArrayList<>())
                        .add(access);
            } else if (access.loop().terms() > 0) {
                extent.include(access.source(), access.index().value());
            }
        }
        Memory memory = new Memory(lowering.loops.size());
        varying.forEach((loop, accesses) -> follow(graph, memory, loop, accesses));
    }

    /** The index of a family's first member: 0 if the formula uses that, or else 1. */
    int base(String family) {
        return families.get(family).lowest == 0 ? 0 : 1;
    }

    /** The number of members up to the highest that is used; at least one. */
    int length(String family) {
        return (int) Math.max(1, families.get(family).highest + 1 - base(family));
    }

    /** Refuses a family with more than n members. */
    void check(String family, int n) {
        Extent extent = families.get(family);
        if (extent.highest > n) {
            throw reaches(extent.highestUse, extent.highest, family + " has n = " + n + " members");
        }
        if (length(family) > n) {
            throw reaches(
                    extent.lowestUse,
                    0,
                    "%s[%s] is used too, and %s has n = %s members".formatted(family, n, family, n));
        }
    }

    private void follow(Graph graph, Memory memory, Loop loop, List<Lowering.Access> accesses) {
        int count = accesses.size();
        Routine routine = new Routine(graph);
        for (int k = 0; k < count; k++) {
            routine.store(Memory.OUTPUT, graph.constant(k), accesses.get(k).guard())
                    .store(
                            Memory.OUTPUT,
                            graph.constant(count + k),
                            accesses.get(k).index());
        }
        Kernel kernel = routine.compile();
        double[] output = memory.sized(Memory.OUTPUT, 2 * count);
        Extent[] extents = accesses.stream()
                .map(access -> families.get(access.source().name()))
                .toArray(Extent[]::new);
        loop.forEachTerm(memory, position -> {
            kernel.run(memory.arrays, 0, 1);
            for (int k = 0; k < count; k++) {
                if (output[k] != 0) {
                    extents[k].include(accesses.get(k).source(), output[count + k]);
                }
            }
        });
    }

    private static FormulaException reaches(Expression.Subscript use, double index, String rule) {
        return use.place()
                .error("this reaches %s[%s], but %s; change the range, or guard the term with if(…)"
                        .formatted(use.name(), Numbers.exact(index), rule));
    }
}
