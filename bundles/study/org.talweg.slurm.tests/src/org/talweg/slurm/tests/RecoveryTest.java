package org.talweg.slurm.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.FileAccess;
import org.talweg.results.RunJournal;
import org.talweg.slurm.SlurmOptions;

class RecoveryTest extends OnFakeSlurm {
    @ParameterizedTest
    @CsvSource({"TIMEOUT, reached its time limit", "CANCELLED, was cancelled", "NODE_FAIL, lost its node"})
    void aLostTaskIsResubmittedAndKeepsItsRuns(String ending, String note) {
        submit(options(2, 0, 1));
        slurm.jobs.get(1).cutOff(ending);
        assertEquals(
                "1 of 16 runs done; 2 tasks: 1 waiting (Resources), 1 lost",
                cluster().status().toString());
        assertCompletes();
        assertNoted("Submitting again: task 1 " + note);
        assertTrue(FakeSlurm.LOG.getLast().startsWith("Task 1: 7 runs to do and 1 kept"), FakeSlurm.LOG::toString);
    }

    @Test
    void givesUpAfterTheRetriesAndKeepsWhatWasDone() {
        submit(options(1, 0, 2));
        slurm.meanwhile = () -> slurm.waiting().forEach(job -> job.cutOff("TIMEOUT"));
        assertEquals(List.of("task 0 reached its time limit"), collect().losses());
        assertEquals(3, slurm.jobs.size());
        // Each attempt has put off the runs at which those before it may have been stuck.
        assertEquals(
                List.of(0, 2, 4), rows(results).stream().map(List::getFirst).toList());

        slurm.meanwhile = () -> slurm.waiting().forEach(FakeSlurm.Job::finish);
        submit(SlurmOptions.STANDARD);
        assertEquals(3, cluster().status().done());
        assertCompletes();
    }

    @Test
    void jobsThatSlurmHasForgottenAreJudgedByTheirFiles() {
        submit(options(2, 0, 1));
        slurm.jobs.get(0).finish();
        slurm.jobs.clear();
        assertCompletes();
        assertEquals(List.of(1), slurm.jobs.stream().map(job -> job.task).toList());
    }

    @Test
    void aTaskThatSlurmRequeuesIsLeftToIt() {
        submit(options(1, 0, 0));
        slurm.jobs.getFirst().cutOff("PENDING");
        assertCompletes();
        assertEquals(1, slurm.jobs.size());
    }

    @Test
    void aTaskThatSlurmHoldsIsReplaced() {
        submit(options(2, 0, 1));
        slurm.jobs.get(1).reason = "launch failed requeued held";
        assertCompletes();
        assertEquals(
                List.of("COMPLETED", "CANCELLED", "COMPLETED"),
                slurm.jobs.stream().map(job -> job.state).toList());
    }

    @Test
    void aTaskThatLingersIsReplacedAndDoublesNoRun() {
        submit(options(1, 0, 1));
        FakeSlurm.Job lingering = slurm.jobs.getFirst();
        lingering.cutOff("COMPLETING");
        slurm.meanwhile = () -> slurm.waiting().forEach(job -> {
            assertTrue(slurm.now().toMinutes() >= 5);
            job.finish();
            Path journal = journals().getFirst();
            assertDoesNotThrow(() -> Files.copy(journal, journal.resolveSibling("0.twin.runs")));
        });
        assertCompletes();
        assertRefused("no batch", lingering::finish);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "zeros", "flipped"})
    void aJournalCountsUpToItsLastWholeRecord(String damage) throws IOException {
        submit(options(1, 0, 1));
        slurm.jobs.getFirst().finish();
        Path journal = journals().getFirst();
        Files.delete(journal.resolveSibling("0.finished"));
        byte[] bytes = Files.readAllBytes(journal);
        bytes[bytes.length - 1] ^= "flipped".equals(damage) ? 1 : 0;
        Files.write(
                journal,
                Arrays.copyOf(
                        bytes,
                        bytes.length
                                + Map.of("cut", -1, "zeros", 99, "flipped", 0).get(damage)));
        assertEquals(
                "zeros".equals(damage) ? RUNS : RUNS - 1,
                RunJournal.positions(journal).cardinality());
        assertCompletes();
    }

    @Test
    void aFailingSqueueLosesNoTaskAndIsAskedSeldom() {
        submit(options(2, 0, 0));
        slurm.failures.put("squeue", "slurm_load_jobs error: Socket timed out on send/recv operation");
        slurm.meanwhile = () -> {
            if (slurm.now().toMinutes() >= 30) {
                slurm.failures.clear();
            }
            if (slurm.now().toHours() >= 2) {
                slurm.waiting().forEach(FakeSlurm.Job::finish);
            }
        };
        assertCompletes();
        assertEquals(
                1, notes.stream().filter(note -> note.contains("squeue failed")).count());
        assertTrue(slurm.calls.size() < 90, slurm.calls.size() + " calls in two hours");
    }

    @Test
    void anHourOfSilenceEndsTheWaitButNotTheBatch() {
        submit(options(2, 0, 0));
        slurm.failures.put("squeue", "Unable to contact slurm controller");
        slurm.meanwhile = () -> {};
        assertRefused("has not answered for an hour", this::collect);
        slurm.waiting().forEach(FakeSlurm.Job::finish);
        assertCompletes();
    }

    @Test
    void tasksThatCannotStartShowTheirLogAndAreNotResubmitted() {
        submit(SlurmOptions.STANDARD);
        slurm.meanwhile = () -> slurm.waiting().forEach(job -> job.fail("talweg: no Java 21 or later was found\n"));
        assertRefused("1-0.log, ends:\n  talweg: no Java 21", this::collect);
        assertEquals(4, slurm.jobs.size());
        assertFalse(cluster().hasBatch());
        assertTrue(Files.exists(slurm.jobs.getFirst().script.resolveSibling("logs/1-0.log")));
    }

    @Test
    void aFolderThatTheNodesLackIsSuspected() {
        submit(SlurmOptions.STANDARD);
        slurm.jobs.forEach(job -> job.state = "FAILED");
        assertRefused("left no log. Can the nodes write to", this::collect);
    }

    @Test
    void oneBadNodeDoesNotEndTheBatch() {
        submit(options(2, 0, 1));
        slurm.jobs.getFirst().fail("no space left on device");
        assertCompletes();
        assertNoted("no space left on device");
    }

    @Test
    void cancellingKeepsFinishedRunsAndEndsAFollower() {
        submit(options(4, 0, 3));
        slurm.jobs.get(0).finish();
        slurm.jobs.get(1).cutOff("RUNNING");
        slurm.meanwhile = () -> {
            slurm.meanwhile = () -> {};
            cluster().cancel();
        };
        collect();
        assertNoted("Another process has collected or cancelled");
        assertEquals(5, rows(results).size());
        assertEquals(
                List.of(), slurm.jobs.stream().filter(FakeSlurm.Job::isQueued).toList());
        assertFalse(Files.exists(batchFolder()));
        assertRefused("no Slurm jobs are known", cluster()::status);
    }

    @Test
    void aCancellationThatFailedIsCompletedLater() {
        submit(options(2, 0, 3));
        slurm.failures.put("scancel", "Unable to contact slurm controller");
        assertRefused("scancel failed", cluster()::cancel);
        slurm.failures.clear();
        collect();
        assertEquals(
                List.of("CANCELLED", "CANCELLED"),
                slurm.jobs.stream().map(job -> job.state).toList());
    }

    @Test
    void aDamagedStateIsNamed() {
        submit(SlurmOptions.STANDARD);
        for (String text : List.of("", "{", "[]", "{\"format\":1}")) {
            FileAccess.replace(batchFolder().resolve("batch.json"), text);
            assertRefused("batch.json is damaged", this::collect);
        }
        FileAccess.replace(batchFolder().resolve("batch.json"), "{\"format\":2}");
        assertRefused("needs a newer Talweg", this::collect);
    }

    private List<Path> journals() {
        return Arrays.stream(slurm.jobs
                        .getFirst()
                        .script
                        .resolveSibling("tasks")
                        .toFile()
                        .listFiles())
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".runs"))
                .toList();
    }
}
