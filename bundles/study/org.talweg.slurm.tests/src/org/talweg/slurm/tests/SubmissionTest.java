package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.RunOptions;
import org.talweg.slurm.Host;
import org.talweg.slurm.LocalHost;
import org.talweg.slurm.SlurmOptions;

class SubmissionTest extends OnFakeSlurm {
    @Test
    void needsNoOption() {
        submit(SlurmOptions.STANDARD);
        assertEquals(List.of("0-3"), slurm.arrays());
        assertEquals(
                "0 of 16 runs done; 4 tasks: 4 waiting (Resources)",
                cluster().status().toString());
        assertCompletes();
        assertFalse(cluster().submit(request(), SlurmOptions.STANDARD));
        assertEquals(1, slurm.callsOf("sbatch").size());
        assertFalse(Files.exists(batchFolder()));
    }

    @Test
    void submitsOnlyWhatIsMissing() {
        runner().run(
                        results,
                        ResumeOptions.FINISHED,
                        position -> position > 2,
                        RunOptions.on(1),
                        () -> false,
                        run -> {});
        submit(options(5, 0, 0));
        assertEquals(List.of("0-2"), slurm.arrays());
        assertEquals(13, cluster().status().done());
        assertCompletes();
        assertEquals(
                3,
                FakeSlurm.LOG.stream()
                        .filter(line -> line.contains(": 1 run to do"))
                        .count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "MaxArraySize = 3; 0; 0; 0-2",
                "MaxArraySize = 3; 7; 0; 0-2,0-2,",
                "MaxArraySize = 900 SchedulerParameters = defer,max_array_tasks=2,bf_continue; 4; 0; 0-1,0-1",
                "MaxArraySize = 0; 3; 0; ,,",
                "MaxArraySize = 1001; 8; 3; 0-7%3",
                "MaxArraySize = 3; 16; 5; 0-2,0-2%2"
            })
    void keepsWithinArraySizeAndThrottle(String configuration, int tasks, int throttle, String arrays) {
        slurm.configuration = configuration;
        submit(options(tasks, throttle, 0));
        assertEquals(arrays, String.join(",", slurm.arrays()));
        assertCompletes();
    }

    @Test
    void aResubmissionWaitsForTheThrottle() {
        submit(options(4, 2, 1));
        slurm.jobs.get(0).state = "NODE_FAIL";
        slurm.jobs.get(1).state = "NODE_FAIL";
        cluster().collect(() -> true);
        assertEquals(List.of("0-3%2"), slurm.arrays());
        slurm.jobs.get(2).finish();
        cluster().collect(() -> true);
        assertEquals(List.of("0-3%2", "0-1%1"), slurm.arrays());
        assertCompletes();
    }

    @Test
    void splitsIntoFewerTasksUnderASubmitLimit() {
        slurm.failures.put("scontrol", "Access/permission denied");
        slurm.submitLimit = 5;
        submit(options(16, 0, 0));
        assertEquals(List.of("0-15", "0-7", "0-3"), slurm.arrays());
        assertEquals(0, cluster().status().unsubmitted());
        assertCompletes();
    }

    @Test
    void submitsTheRestAsALimitAllows() {
        slurm.configuration = "MaxArraySize = 2";
        slurm.submitLimit = 3;
        submit(options(8, 0, 0));
        assertEquals(5, cluster().status().unsubmitted());
        assertCompletes();
        assertEquals(8, slurm.jobs.size());
    }

    @Test
    void aLaterShellResubmitsWithTheFirstOnesOptions() {
        slurm.variables.putAll(Map.of("SBATCH_ACCOUNT", "ours", "SBATCH_WAIT", "1", "SLURM_MEM_PER_NODE", "9"));
        submit(options(2, 0, 1, "--time=5", "-Cfast"));
        slurm.variables.clear();
        slurm.variables.putAll(Map.of("SBATCH_QOS", "other", "SQUEUE_PARTITION", "other"));
        slurm.jobs.getFirst().state = "TIMEOUT";
        assertCompletes();
        assertEquals(Collections.nCopies(2, Map.of("SBATCH_ACCOUNT", "ours")), slurm.sbatchEnvironments);
        assertTrue(slurm.callsOf("sbatch").getLast().containsAll(List.of("--time=5", "-Cfast")));
    }

    @Test
    void theSameCommandJoinsTheBatchWithItsNewOptions() {
        submit(options(2, 0, 1, "--time=5"));
        slurm.jobs.getFirst().state = "TIMEOUT";
        submit(options(2, 0, 1, "--time=50"));
        assertCompletes();
        assertEquals(3, slurm.jobs.size());
        assertTrue(slurm.callsOf("sbatch").getLast().contains("--time=50"));
    }

    @Test
    void asksTheClusterThatTookTheJob() {
        slurm.cluster = "second";
        submit(options(2, 0, 0, "--clusters=second"));
        assertEquals(2, cluster().status().waiting());
        cluster().cancel();
        assertEquals(List.of(), slurm.waiting());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Invalid partition name specified",
                "Unable to contact slurm controller (connect failure)",
                "AssocMaxSubmitJobLimit"
            })
    void aRefusalIsQuotedAndLeavesNoBatch(String cause) {
        slurm.failures.put("sbatch", "sbatch: error: " + cause);
        assertRefused("Slurm refused the job:\nsbatch: error: " + cause, () -> submit(SlurmOptions.STANDARD));
        assertFalse(Files.exists(batchFolder()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "-p long", "--array=1-4", "--wrap=true", "-o/dev/null", "--wait", "--"})
    void refusesWhatCannotBePassedOn(String option) {
        assertRefused(option, () -> options(0, 0, 0, option));
    }

    @Test
    void namesAMissingCommand() {
        assertRefused(
                "no-such-sbatch is not on the PATH", () -> new LocalHost().run(List.of("no-such-sbatch"), Map.of()));
    }

    @Test
    void aJobWhoseAnswerWasLostIsNotSubmittedTwice() {
        slurm.mishap = Optional.of(() -> new Host.Reply(1, "", "Socket timed out on send/recv operation"));
        submit(SlurmOptions.STANDARD);
        assertEquals(List.of("101"), cluster().status().jobs());
        assertCompletes();
        assertEquals(4, slurm.jobs.size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goesOnAfterDyingInSbatch(boolean accepted) {
        slurm.mishap = Optional.of(() -> {
            throw new CancellationException("killed");
        });
        assertThrows(CancellationException.class, () -> submit(options(4, 0, 0)));
        slurm.jobs.removeIf(job -> !accepted);
        submit(options(4, 0, 0));
        assertCompletes();
        assertEquals(4, slurm.jobs.size());
    }
}
