package org.talweg.reproduce.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talweg.core.problem.Problem;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.Papers;
import org.talweg.reproduce.PublishedComparison;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Rerunner;
import org.talweg.reproduce.Schedule;
import org.talweg.testing.BuiltIns;

/** A method's own stop counts as a solution only where the paper's study accepts it. */
class OwnStopTest {
    @Test
    void phuasStopsNearTheMinimumAreSolutionsAndTheNewtonCountsArePublishedOnes() {
        Paper paper = new Papers(BuiltIns.CATALOG).get("phua-1971");
        RerunReport report = new Rerunner(BuiltIns.CATALOG, 1, () -> false)
                .run(new Schedule(BuiltIns.CATALOG, paper, false), run -> {})
                .orElseThrow();
        List<PublishedComparison> newton = report.comparisons().stream()
                .filter(row -> row.solver().startsWith("newton"))
                .toList();
        assertEquals(8, newton.size());
        for (PublishedComparison row : newton) {
            assertEquals(0, row.measured().failures());
            assertEquals(row.published().evaluations(), row.measured().evaluations());
            assertEquals(row.published().finalValue(), row.measured().finalValue(), 5e-5);
        }
        Problem fit = BuiltIns.problem("richards-fir-4");
        assertFalse(paper.study().acceptsOwnStop(fit, fit.value(fit.start())));
    }
}
