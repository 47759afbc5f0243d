package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.runner.tests.Experiments.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.run.Reason;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunRecord;
import org.talweg.runner.ExperimentRunner;

class ExperimentRunnerTest {
    private static final String SOLVERS = "<solver id='bfgs'/><solver id='nelder-mead'/><solver id='newton'/>";
    private static final String PROBLEMS =
            "<problem id='wood'/><problem id='trigonometric' sizes='3 7' perturbedStarts='1'/>";

    @TempDir
    Path folder;

    private ExperimentRunner runner(String body) throws IOException {
        return Experiments.runner(folder, body);
    }

    private Results run(String body, int threads) throws IOException {
        Path file = folder.resolve("what? 100% é#.results");
        Files.deleteIfExists(file);
        runner(body).run(file, threads, () -> false, run -> {});
        return ResultsReader.read(file);
    }

    @Test
    void theNumbersAreTheSameOnAnyNumberOfThreads() throws IOException {
        Results alone = run(SOLVERS + PROBLEMS, 1);
        assertEquals(15, alone.runs().size());
        assertEquals(numbers(alone.runs()), numbers(run(SOLVERS + PROBLEMS, 4).runs()));
    }

    @RepeatedTest(5)
    void noRunIsDeliveredAfterADeliveryHasFailed() throws IOException {
        ExperimentRunner runner = runner(SOLVERS + PROBLEMS);
        AtomicInteger calls = new AtomicInteger();
        InputException thrown = assertThrows(
                InputException.class,
                () -> runner.run(folder.resolve("a.results"), 8, () -> false, run -> {
                    // The other threads queue up meanwhile.
                    LockSupport.parkNanos(20_000_000);
                    throw new InputException("fault " + calls.incrementAndGet());
                }));
        assertEquals("fault 1", thrown.getMessage());
        assertEquals(1, calls.get());
    }

    @Test
    void runsThatLieFarApartAreReadInPartsAndKeepTheirOrder() throws IOException {
        Results results = run(SOLVERS + PROBLEMS, 1);
        Path file = folder.resolve("spread.results");
        try (ResultsWriter writer = ResultsWriter.create(file, results)) {
            results.runs()
                    .reversed()
                    .forEach(run -> writer.add(new RunRecord(
                            7 + 1000 * run.position(),
                            run.identity(),
                            run.knownMinimum(),
                            run.outcome(),
                            run.trace())));
        }
        assertEquals(numbers(results.runs()), numbers(ResultsReader.read(file).runs()));
    }

    @Test
    void eachRunCanBeReadWholeAsSoonAsItEnds() throws IOException {
        Path file = folder.resolve("a.results");
        List<RunRecord> told = new ArrayList<>();
        runner(SOLVERS + PROBLEMS).run(file, 1, () -> false, run -> {
            told.add(run);
            assertEquals(numbers(told), numbers(ResultsReader.read(file).runs()));
        });
        Results results = ResultsReader.read(file);
        assertEquals(List.of("bfgs", "nelder-mead", "newton"), results.solvers());
        assertTrue(results.experiment().contains(PROBLEMS));
        assertTrue(
                results.versions().keySet().containsAll(List.of("java", "org.talweg.core", "org.talweg.problems.mgh")));
        assertEquals(Set.of("a.experiment", "a.results"), Set.of(folder.toFile().list()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"created", "started", "evaluated"})
    void aProblemThatThrowsFailsOnlyItsOwnRows(String when) throws IOException {
        List<RunRecord> clean = run(SOLVERS + PROBLEMS, 2).runs();
        List<RunRecord> runs = run(
                        SOLVERS + "<problem id='throwing'><parameter name='when' value='" + when + "'/></problem>"
                                + PROBLEMS,
                        2)
                .runs();
        for (RunRecord failed : runs.subList(0, 3)) {
            assertEquals(Reason.ERROR, failed.outcome().reason());
            assertTrue(
                    failed.outcome().message().contains("broken when " + when),
                    failed.outcome().message());
        }
        assertEquals(numbers(clean), numbers(runs.subList(3, runs.size())));
    }

    @Test
    void cancellingKeepsWhatHasEndedAndStopsWhatHasNot() throws IOException {
        Path file = folder.resolve("a.results");
        AtomicBoolean cancelled = new AtomicBoolean();
        runner("<solver id='steepest-descent'/><problem "
                        + "id='discrete-boundary-value' sizes='200000'/><problem id='beale'/>"
                        + "<problem id='wood'/><stopping gradientTolerance='1e-30' "
                        + "targetValue='1e-30' maxIterations='1e9'/>")
                .run(file, 2, cancelled::get, run -> cancelled.set(true));
        Results results = ResultsReader.read(file);
        assertEquals(3, results.plannedRuns());
        assertEquals(
                List.of("beale"),
                results.runs().stream().map(run -> run.identity().problem()).toList());
    }

    @Test
    void earlierResultsAreKeptAndOtherFilesAreLeftAlone() throws IOException {
        Path file = folder.resolve("a.results");
        runner(SOLVERS + "<problem id='beale'/>").run(file, 1, () -> false, run -> {});
        ExperimentRunner second = runner("<solver id='dfp'/><problem id='wood'/>");
        second.run(file, 1, () -> false, run -> {});
        assertEquals(1, ResultsReader.read(file).runs().size());
        assertEquals(3, ResultsReader.read(ResultsWriter.backupOf(file)).runs().size());

        Path notes = Files.writeString(folder.resolve("notes.results"), "my notes");
        String message = assertThrows(InputException.class, () -> second.run(notes, 1, () -> false, run -> {}))
                .getMessage();
        assertTrue(message.contains("is not a Talweg results file"), message);
        assertEquals("my notes", Files.readString(notes));
    }

    @Test
    void aSecondWriterIsRefused() throws IOException {
        Path file = folder.resolve("a.results");
        Results header = runner(SOLVERS + PROBLEMS).header();
        ResultsWriter first = ResultsWriter.create(file, header);
        String message = assertThrows(InputException.class, () -> ResultsWriter.create(file, header))
                .getMessage();
        first.close();
        assertTrue(message.contains("is being written by another run"), message);
        assertEquals(15, ResultsReader.read(file).plannedRuns());
    }

    @Test
    void aNewerFormatIsNeitherReadNorReplaced() throws IOException {
        Path file = folder.resolve("a.results");
        ExperimentRunner runner = runner("<solver id='dfp'/><problem id='wood'/>");
        runner.run(file, 1, () -> false, run -> {});
        byte[] bytes = Files.readAllBytes(file);
        // SQLite keeps user_version in bytes 60 to 63 of its header.
        bytes[63] = 2;
        Files.write(file, bytes);
        assertTrue(assertThrows(InputException.class, () -> ResultsReader.read(file))
                .getMessage()
                .contains("needs a newer Talweg"));
        assertThrows(InputException.class, () -> runner.run(file, 1, () -> false, run -> {}));
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }
}
