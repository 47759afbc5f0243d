package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.runner.tests.Experiments.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.core.InputException;
import org.talweg.results.ResultsReader;
import org.talweg.results.ResultsWriter;
import org.talweg.results.RunRecord;
import org.talweg.runner.ResumeOptions;
import org.talweg.runner.ResumeReport;
import org.talweg.runner.RunOptions;

class ResumeTest {
    private static final String SOLVERS = "<solver id='bfgs'/><solver id='cg-fr' label='FR'/>";
    private static final String PROBLEMS = "<problem id='wood'/><problem id='beale' perturbedStarts='1'/>";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("a.results");
    }

    /** The runs that were carried out, as "solver problem". */
    private List<String> run(String body, ResumeOptions resumeOptions) throws IOException {
        List<String> done = new ArrayList<>();
        Experiments.runner(folder, body)
                .run(
                        file(),
                        resumeOptions,
                        position -> true,
                        RunOptions.on(1),
                        () -> false,
                        run -> done.add(
                                run.identity().solver() + " " + run.identity().problem()));
        return done;
    }

    private List<String> run(String body) throws IOException {
        return run(body, ResumeOptions.FINISHED);
    }

    private void assertLikeAnUndisturbedRun(String body) throws IOException {
        Path clean = folder.resolve("clean.results");
        Files.deleteIfExists(clean);
        Experiments.runner(folder, body).run(clean, 1, () -> false, run -> {});
        assertEquals(numbers(clean), numbers(file()));
        assertEquals(
                ResultsReader.read(clean).withRuns(List.of()),
                ResultsReader.read(file()).withRuns(List.of()));
        assertEquals(positions(clean), positions(file()));
    }

    private static List<Integer> positions(Path results) {
        return ResultsReader.read(results).runs().stream()
                .map(RunRecord::position)
                .toList();
    }

    private List<Double> times() {
        return ResultsReader.read(file()).runs().stream()
                .map(run -> run.outcome().seconds())
                .toList();
    }

    @Test
    void anInterruptedExperimentGoesOnWhereItStopped() throws IOException {
        AtomicInteger stored = new AtomicInteger();
        Experiments.runner(folder, SOLVERS + PROBLEMS)
                .run(file(), 1, () -> stored.get() == 4, run -> stored.incrementAndGet());
        List<Double> before = times();
        assertEquals(List.of("bfgs beale", "FR beale"), run(SOLVERS + PROBLEMS));
        assertEquals(before, times().subList(0, 4));
        assertEquals(List.of(), run(SOLVERS + PROBLEMS));
        assertEquals(Set.of("a.experiment", "a.results"), Set.of(folder.toFile().list()));
        assertLikeAnUndisturbedRun(SOLVERS + PROBLEMS);
    }

    @Test
    void runsFollowTheirSolverAndProblemThroughNewLabelsAndPlaces() throws IOException {
        run(SOLVERS + PROBLEMS);
        String edited = "<solver id='cg-fr' label='Fletcher'/><solver id='dfp'/><solver id='bfgs'/>"
                + "<solver id='bfgs' label='twin'/>"
                + "<problem id='beale' label='B' perturbedStarts='1'/><problem id='wood'/>";
        assertEquals(List.of("dfp B", "dfp B", "dfp wood"), run(edited));
        assertFalse(Files.exists(ResultsWriter.backupOf(file())));
        assertLikeAnUndisturbedRun(edited);
    }

    @Test
    void aChangedSettingRepeatsOnlyItsRunsAndTheOldOnesAreSetAside() throws IOException {
        run(SOLVERS + PROBLEMS);
        List<String> before = numbers(file());
        String edited =
                SOLVERS.replace("label='FR'/>", "label='FR'><parameter name='period' value='3'/></solver>") + PROBLEMS;
        assertEquals(List.of("FR wood", "FR beale", "FR beale"), run(edited));
        assertEquals(before, numbers(ResultsWriter.backupOf(file())));
        assertLikeAnUndisturbedRun(edited);
        assertEquals(6, run(edited + "<stopping gradientTolerance='1e-5'/>").size());
    }

    @Test
    void aChangedProblemFileRepeatsOnlyItsRuns() throws IOException {
        String body = SOLVERS + PROBLEMS
                + "<problem id='distance-file' label='D'><parameter name='file' value='c.txt'/></problem>";
        Files.writeString(folder.resolve("c.txt"), "1 2");
        run(body);
        Files.writeString(folder.resolve("c.txt"), "1 3");
        assertEquals(List.of("bfgs D", "FR D"), run(body));
        assertLikeAnUndisturbedRun(body);
    }

    @Test
    void changedCodeRepeatsItsRunsUnlessTheyAreWanted() throws Exception {
        run(SOLVERS + PROBLEMS);
        Experiments.sql(file(), "UPDATE fingerprints SET digest = 'other' WHERE name = 'problem wood'");
        ResumeReport resumeReport =
                Experiments.runner(folder, SOLVERS + PROBLEMS).prepare(file(), ResumeOptions.FINISHED);
        assertEquals(
                Optional.of("Keeping 4 finished runs. Setting aside 2 runs in a.results.bak;"
                        + " the code of problem wood has changed."),
                resumeReport.note(file()));
        assertEquals(List.of("bfgs wood", "FR wood"), run(SOLVERS + PROBLEMS));
        Experiments.sql(file(), "DROP TABLE fingerprints");
        assertEquals(List.of(), run(SOLVERS + PROBLEMS, new ResumeOptions(true, true, true)));
        Experiments.sql(file(), "DROP TABLE fingerprints");
        assertEquals(6, run(SOLVERS + PROBLEMS).size());
    }

    @Test
    void failedRunsAreRepeatedOnlyWhenAsked() throws IOException {
        String body = SOLVERS + PROBLEMS + "<problem id='throwing'/>";
        run(body);
        assertEquals(List.of(), run(body));
        assertEquals(List.of("bfgs throwing", "FR throwing"), run(body, new ResumeOptions(true, false, false)));
        assertEquals(8, run(body, ResumeOptions.NOTHING).size());
    }

    @Test
    void runsThatAreOnlyInTheLogOfAKilledWriterSurviveAnEdit() throws IOException {
        Path live = folder.resolve("live.results");
        Experiments.runner(folder, SOLVERS + PROBLEMS).run(live, 1, () -> false, run -> {
            if (run.position() == 3) {
                for (String suffix : List.of("", "-wal")) {
                    assertDoesNotThrow(() -> Files.copy(Path.of(live + suffix), Path.of(file() + suffix)));
                }
            }
        });
        assertEquals(List.of("bfgs beale"), run("<solver id='bfgs'/>" + PROBLEMS));
        assertEquals(numbers(live).subList(0, 4), numbers(ResultsWriter.backupOf(file())));
    }

    @Test
    void aDamagedFileIsNamedAsSuchAndLeftAlone() throws IOException {
        run(SOLVERS + PROBLEMS);
        byte[] whole = Files.readAllBytes(file());
        byte[] holed = whole.clone();
        Arrays.fill(holed, whole.length - 3 * 4096, whole.length - 4096, (byte) 0x7f);
        for (byte[] damaged : List.of(holed, Arrays.copyOf(whole, whole.length / 2))) {
            Files.write(file(), damaged);
            String message = assertThrows(InputException.class, () -> run(SOLVERS + PROBLEMS))
                    .getMessage();
            assertTrue(message.contains("a.results: the file is damaged"), message);
            assertArrayEquals(damaged, Files.readAllBytes(file()));
            assertEquals(
                    Set.of("a.experiment", "a.results"), Set.of(folder.toFile().list()));
        }
    }
}
