package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.talweg.catalog.Entry;
import org.talweg.core.InputException;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.ReferenceRow;
import org.talweg.testing.ReferenceTable;

class MghTest {
    @Test
    void sizesStartValuesAndMinimaAreThoseOfTheReference() {
        ReferenceTable table = ReferenceTable.read(getClass(), "mgh.csv");
        assertEquals(35, table.rows().size());
        assertEquals(
                table.column("id"),
                BuiltIns.CATALOG.collection("mgh").stream().map(Entry::id).toList());
        for (ReferenceRow row : table.rows()) {
            String id = row.text("id");
            Problem problem = BuiltIns.problem(id);
            double f0 = row.number("f0");
            double minimum = row.number("f_min");
            assertEquals(row.integer("n"), problem.dimension(), id);
            assertEquals(row.integer("m"), ((Residuals) problem).residualCount(), id);
            assertEquals(f0, problem.value(problem.start()), 1e-12 * f0, id);
            assertEquals(minimum, problem.knownMinimum().orElseThrow(), 1e-12 * minimum, id);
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
