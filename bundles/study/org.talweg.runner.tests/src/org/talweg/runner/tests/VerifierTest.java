package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.run.Reason;
import org.talweg.results.ResultsReader;
import org.talweg.runner.RunOptions;
import org.talweg.runner.Verifier;
import org.talweg.testing.BuiltIns;

class VerifierTest {
    private static final String BODY =
            "<solver id='bfgs'/><solver id='nelder-mead'/><problem id='wood' noise='1e-6' perturbedStarts='1'/>"
                    + "<problem id='distance-file'><parameter name='file' value='c.txt'/></problem>"
                    + "<problem id='throwing'/><stopping maxIterations='300'/>";

    @TempDir
    Path folder;

    private Path run(String body) throws IOException {
        Files.writeString(folder.resolve("c.txt"), "1 2");
        Path file = folder.resolve("a.results");
        Experiments.runner(folder, body).run(file, 2, () -> false, run -> {});
        return file;
    }

    private static List<Verifier.Check> check(Path file, long most) {
        List<Verifier.Check> checks = new ArrayList<>();
        new Verifier(BuiltIns.CATALOG, file, file).check(most, 1, RunOptions.on(2), () -> false, checks::add);
        return checks;
    }

    private static List<String> faults(Path file) {
        return check(file, 100).stream()
                .filter(check -> !check.differences().isEmpty())
                .map(check -> check.differences().toString())
                .toList();
    }

    @Test
    void soundResultsAreConfirmedAndASampleCoversTheSolvers() throws IOException {
        Path file = run(BODY);
        assertEquals(List.of(), faults(file));
        assertEquals(6, check(file, 100).size());
        assertEquals(
                List.of("bfgs", "nelder-mead"),
                check(file, 2).stream()
                        .map(check -> check.run().solver())
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "f = f * (1 + 2.3e-16) | [f ",
                "gradient_norm = 1 | gradient norm",
                "evaluations = evaluations + 1 | evaluations",
                "reason = 'unbounded' | ending",
                "x = zeroblob(32) | another x",
                "last_iterate = zeroblob(32) | another last x",
                "trace = substr(trace, 57) | another trace",
                "known_minimum = -5 | known minimum",
                "solver = 'nelder-mead' | its label",
                "n = 5 | not that of its description"
            })
    void anyChangedNumberIsFound(String change, String finding) throws Exception {
        Path file = run(BODY);
        Experiments.sql(file, "UPDATE runs SET " + change + " WHERE position = 2");
        List<String> faults = faults(file);
        assertEquals(1, faults.size());
        assertTrue(faults.getFirst().contains(finding), faults.getFirst());
    }

    @Test
    void missingRunsAreCounted() throws Exception {
        Path file = run(BODY);
        Experiments.sql(file, "DELETE FROM runs WHERE position = 2");
        assertEquals(1, new Verifier(BuiltIns.CATALOG, file, file).missing());
    }

    @Test
    void aRunWhoseFileHasChangedIsNotConfirmed() throws IOException {
        Path file = run(BODY);
        Files.writeString(folder.resolve("c.txt"), "1 3");
        List<String> faults = faults(file);
        assertEquals(2, faults.size());
        assertTrue(faults.getFirst().contains("may have changed"), faults.getFirst());
    }

    @Test
    void aRunThatTheClockEndedIsConfirmedUpToItsLastIterate() throws IOException {
        Path file = run("<solver id='steepest-descent'/><problem id='discrete-boundary-value' sizes='2000'/>"
                + "<stopping gradientTolerance='0' maxIterations='1e9' timeLimit='0.05'/>");
        assertEquals(
                Reason.TIME_LIMIT,
                ResultsReader.read(file).runs().getFirst().outcome().reason());
        assertEquals(List.of(), faults(file));
    }
}
