package org.talweg.reproduce.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.InputException;
import org.talweg.core.run.Norm;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.reproduce.ClaimVerdict;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.Papers;
import org.talweg.reproduce.PublishedComparison;
import org.talweg.reproduce.RerunReport;
import org.talweg.reproduce.Rerunner;
import org.talweg.reproduce.Schedule;
import org.talweg.reproduce.Verdict;
import org.talweg.reproduce.VerdictPage;
import org.talweg.testing.BuiltIns;

class RerunTest {
    private final Papers papers = new Papers(BuiltIns.CATALOG);
    private final Paper sample = papers.get("sample-2000");

    private RerunReport report(boolean full, int threads) {
        return new Rerunner(BuiltIns.CATALOG, threads, () -> false)
                .run(new Schedule(BuiltIns.CATALOG, sample, full), run -> {})
                .orElseThrow();
    }

    private static long iterations(String problem, int n) {
        StoppingRules rules = StoppingRules.DEFAULT.withGradientTolerance(1e-5).withNorm(Norm.EUCLIDEAN);
        return BuiltIns.solve("bfgs", BuiltIns.problem(problem, n), rules)
                .counts()
                .iterations();
    }

    @Test
    void claimsAreJudgedOnTheRuns() {
        List<ClaimVerdict> verdicts = report(false, 2).verdicts();
        assertEquals(
                List.of(Verdict.HOLDS, Verdict.DOES_NOT_HOLD, Verdict.UNTESTABLE, Verdict.UNTESTABLE),
                verdicts.stream().map(ClaimVerdict::verdict).toList());
        assertEquals("bfgs solves 4 of 4 and descent 2.", verdicts.get(0).evidence());
        assertEquals(
                "The verdict is on our reading of the print. No limit is given.",
                verdicts.get(1).caveat());
        assertEquals(
                "For n ≥ 500: none of its problems was run.", verdicts.get(2).evidence());
        assertNotEquals(Verdict.UNTESTABLE, report(true, 2).verdicts().get(2).verdict());
    }

    @Test
    void publishedRowsStandBesideTheirRunsOrSayWhyNot() {
        RerunReport report = report(false, 2);
        List<PublishedComparison> rows = report.comparisons();
        assertEquals(30, rows.get(0).published().iterations());
        assertEquals(iterations("rosenbrock", 2), rows.get(0).measured().iterations());
        assertEquals(
                iterations("broyden-tridiagonal", 10) + iterations("broyden-tridiagonal", 20),
                rows.get(2).measured().iterations());
        assertEquals(
                List.of(
                        "",
                        "failed here: iteration limit; failed in the paper",
                        "run in part: sizes above 100 run only in a full rerun; a sum, over the sizes",
                        "not run: sizes above 100 run only in a full rerun",
                        "not run: needs the CUTEst file NOSUCH.SIF",
                        "not run: the problem is unidentified"),
                rows.stream().limit(6).map(PublishedComparison::note).toList());
        assertEquals("rosenbrock from standard × 10", rows.get(6).problem());
        assertEquals(List.of("", "cutest:NOSUCH", "20"), rows.getLast().cells().subList(0, 3));
        assertEquals(11, rows.size());
        assertEquals(
                "8 runs. Not rerun: 3 published rows. Left out for want of a usable CUTEst file: 2 problems."
                        + " Left to a full rerun: 1 large problem.",
                report.coverage());
    }

    @Test
    void thePageIsTheSameWithAnyThreadsAndKeepsTextAsText() {
        String page = VerdictPage.of(List.of(report(false, 1)), "talweg");
        assertEquals(page, VerdictPage.of(List.of(report(false, 3)), "talweg"));
        assertTrue(page.contains("| [sample-2000](#sample-2000) | 1 |  | 1 | 2 |"), page);
        assertTrue(page.contains("with \\|g\\| \\< 1e-5 and \\*stars\\*."), page);
        assertTrue(page.contains("| BFGS solves more. | **holds** | bfgs solves 4 of 4 and descent 2. | 1 |"), page);
        assertTrue(page.contains("\n1. More robust"), page);
    }

    @Test
    void aCancelledRerunGivesNoVerdict() {
        AtomicBoolean cancelled = new AtomicBoolean();
        assertEquals(
                Optional.empty(),
                new Rerunner(BuiltIns.CATALOG, 1, cancelled::get)
                        .run(new Schedule(BuiltIns.CATALOG, sample, false), run -> cancelled.set(true)));
    }

    @Test
    void aSavedExperimentRunsAndNeverReplacesAChangedOne(@TempDir Path folder) throws IOException {
        Schedule schedule = new Schedule(BuiltIns.CATALOG, sample, false);
        Path file = schedule.saveExperiments(folder).getFirst();
        Plan plan = new Plan(ExperimentFiles.load(file), BuiltIns.CATALOG);
        assertEquals(List.of(), plan.findings());
        assertEquals(8, plan.size());
        assertEquals(List.of(file), schedule.saveExperiments(folder));
        Files.writeString(file, "mine");
        assertEquals(List.of(folder.resolve("sample-2000-table1 (2).experiment")), schedule.saveExperiments(folder));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void aFaultyPaperIsLeftOutByName() {
        assertEquals(
                List.of("the paper 'unpublished' of org.talweg.reproduce.tests is left out:"
                        + " no bundle declares a <publication> with that id"),
                papers.faults());
        assertTrue(assertThrows(InputException.class, () -> papers.get("sample-200"))
                .getMessage()
                .contains("sample-2000"));
    }
}
