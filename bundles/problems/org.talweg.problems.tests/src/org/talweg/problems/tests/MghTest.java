package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talweg.catalog.Entry;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.SharedData;

class MghTest {
    @Test
    @NeedsData(DataSet.PROBLEM_VALUES)
    void sizesStartValuesAndMinimaAreThoseOfTheReference() {
        List<String[]> rows = SharedData.lines("data/mgh.csv").stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertEquals(35, rows.size());
        assertEquals(
                rows.stream().map(row -> row[0]).toList(),
                BuiltIns.CATALOG.collection("mgh").stream().map(Entry::id).toList());
        for (String[] row : rows) {
            Problem problem = BuiltIns.problem(row[0]);
            double f0 = Double.parseDouble(row[3]);
            double minimum = Double.parseDouble(row[4]);
            assertEquals(Integer.parseInt(row[1]), problem.dimension(), row[0]);
            assertEquals(Integer.parseInt(row[2]), ((Residuals) problem).residualCount(), row[0]);
            assertEquals(f0, problem.value(problem.start()), 1e-12 * f0, row[0]);
            assertEquals(minimum, problem.knownMinimum().orElseThrow(), 1e-12 * minimum, row[0]);
        }
    }

    @Test
    void helicalValleyHasItsCutWhereThePaperPutsIt() {
        // θ = ⅝, where atan2 would give −⅜.
        double radial = 10 * (Math.sqrt(2) - 1);
        assertEquals(
                62.5 * 62.5 + radial * radial,
                BuiltIns.problem("helical-valley").value(new double[] {-1, -1, 0}),
                1e-9);
    }

    @Test
    void tooFewResidualsAreRefused() {
        assertEquals(
                "problem linear-full-rank: m must be at least n = 10, not 5",
                assertThrows(InputException.class, () -> BuiltIns.problem("linear-full-rank m=5"))
                        .getMessage());
    }
}
