package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.explore.HeatMap;
import org.talweg.explore.HeatMap.Grade;
import org.talweg.figure.Figure;
import org.talweg.figure.Shape;
import org.talweg.results.Results;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredDescription;

class HeatMapTest {
    /** One row for each problem. A cost of −1 is a failure. */
    private static Results results(int[][] costs) {
        List<String> solvers =
                IntStream.range(0, costs[0].length).mapToObj(s -> "s" + s).toList();
        Sample point = new Sample(new double[0], 0, 0);
        List<RunRecord> runs = new ArrayList<>();
        for (int p = 0; p < costs.length; p++) {
            for (int s = 0; s < costs[p].length; s++) {
                int cost = costs[p][s];
                Outcome outcome = new Outcome(
                        cost < 0 ? Reason.STALLED : Reason.SMALL_GRADIENT,
                        "",
                        point,
                        point,
                        new Counts(count -> Math.abs(cost), Map.of()),
                        0,
                        0);
                runs.add(new RunRecord(
                        runs.size(),
                        new RunIdentity(
                                "", StoredDescription.ofJson(""), solvers.get(s), "", "", "p" + p, 2, "standard"),
                        0,
                        outcome,
                        List.of()));
            }
        }
        return new Results("", Map.of(), solvers, runs.size(), runs);
    }

    private static List<Grade> grades(HeatMap map, int row) {
        return map.cells(row).stream().map(HeatMap.Cell::grade).toList();
    }

    @Test
    void tiesFailuresAndZeroCostsAreGradedAsInAProfile() {
        HeatMap map = new HeatMap(
                Comparison.of(
                        results(new int[][] {{10, 10, 15, 101}, {-1, 8, 17, 80}, {0, 1, -1, 0}, {-1, -1, -1, -1}}),
                        Criteria.DEFAULT),
                "");
        assertEquals(List.of(Grade.BEST, Grade.BEST, Grade.CLOSE, Grade.FAR), grades(map, 0));
        assertEquals(List.of(Grade.FAILED, Grade.BEST, Grade.FOURFOLD, Grade.TENFOLD), grades(map, 1));
        assertEquals(List.of(Grade.BEST, Grade.TWICE, Grade.FAILED, Grade.BEST), grades(map, 2));
        assertEquals(Collections.nCopies(4, Grade.FAILED), grades(map, 3));
        assertEquals(
                "s2 on p0, n = 2: 15 evaluations, 1.5 times the best",
                map.describe(map.cells(0).get(2)));

        Figure figure = map.figure();
        assertEquals("p0, n = 2", figure.y().tick(3));
        assertTrue(figure.shapes().contains(new Shape.Patch("> 10×", Grade.FAR.rgb(), 2.5, 3.5, 2.5, 3.5)));
        assertEquals(Grade.values().length, figure.legend().size());
    }

    @Test
    void aHundredThousandRunsFindTheirPlaces() {
        int[][] costs = new int[5000][20];
        Arrays.stream(costs).forEach(row -> Arrays.setAll(row, s -> s + 1));
        Comparison comparison = Comparison.of(results(costs), Criteria.DEFAULT);
        HeatMap.Cell cell = new HeatMap(comparison, "").cells(4321).get(6);
        assertEquals(4321 * 20 + 6, cell.run().position());
        assertEquals(7, cell.ratio());
        assertEquals(11, new HeatMap(comparison, "P432").problems());
    }
}
