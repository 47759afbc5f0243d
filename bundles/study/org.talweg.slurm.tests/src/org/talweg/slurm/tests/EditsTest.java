package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.talweg.core.FileAccess;
import org.talweg.slurm.SlurmOptions;

/** What the user changes while the jobs wait must not get into their results. */
class EditsTest extends OnFakeSlurm {
    private static final String STRICTER = "<stopping gradientTolerance='1e-9'/>" + BODY;

    @Test
    void tasksRunTheExperimentAsItWasSubmitted() {
        submit(SlurmOptions.STANDARD);
        edit(STRICTER);
        assertRefused("has changed since its jobs were submitted", () -> submit(SlurmOptions.STANDARD));
        slurm.waiting().forEach(FakeSlurm.Job::finish);
        edit(BODY);
        assertCompletes();
    }

    @Test
    void aBatchThatIsOverIsCollectedBeforeTheEditedExperimentIsSubmitted() {
        submit(SlurmOptions.STANDARD);
        slurm.waiting().forEach(FakeSlurm.Job::finish);
        edit("<solver id='dfp'/>" + BODY);
        submit(SlurmOptions.STANDARD);
        assertEquals(RUNS, cluster().status().done());
        assertCompletes();
    }

    @Test
    void runsGoElsewhereIfTheResultsFileNowHoldsAnotherExperiment() {
        submit(SlurmOptions.STANDARD);
        edit(STRICTER);
        runner().run(results, 1, () -> false, run -> {});
        Path aside = collect().file();
        assertEqualsLocal(results);
        edit(BODY);
        assertEqualsLocal(aside);
    }

    @Test
    void aTaskRefusesAProblemFileThatHasChanged() {
        Path matrix = experiment.resolveSibling("m.mtx");
        String text = "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 2\n2 2 ";
        FileAccess.replace(matrix, text + "3\n");
        edit("<solver id='bfgs'/><problem id='matrix'><parameter name='file' value='m.mtx'/></problem>");
        submit(SlurmOptions.STANDARD);
        FileAccess.replace(matrix, text + "4.5\n");
        assertRefused("another version of the problems' files", slurm.jobs.getFirst()::finish);
        FileAccess.replace(matrix, text + "3\n");
        assertCompletes();
    }
}
