package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.results.ResultsReader;

class CompareCommandsTest {
    private static final String PROBLEMS = Stream.of(
                    "rosenbrock", "beale", "wood", "helical-valley", "bard", "powell-singular", "kowalik-osborne")
            .map(id -> "<problem id='" + id + "'/>")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private Path run(String body) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.experiment"),
                "<talweg:Experiment xmlns:talweg='urn:talweg:experiment:1'><stopping maxEvaluations='400'/>" + body
                        + "</talweg:Experiment>");
        assertEquals(0, talweg("run", file).status());
        return folder.resolve("a.results");
    }

    @Test
    void compareConcludesInWordsAndInJson() throws IOException {
        Path results = run("<solver id='steepest-descent'/><solver id='bfgs'/>" + PROBLEMS);
        assertTrue(talweg("compare", results)
                .out()
                .startsWith("By evaluations on 7 functions, steepest-descent is worse than bfgs (p = 0.016)"));
        Reply reply = talweg("compare --json --baseline bfgs --cost f+3g", results);
        assertEquals(List.of("summary", "solver", "solver", "pair"), reply.column("kind"));
        JsonObject pair = reply.json().getLast();
        assertEquals("better", pair.get("verdict").getAsString());
        assertEquals(2.0 / 128, pair.get("p_holm").getAsDouble());
        assertEquals(7, pair.get("wins").getAsInt());
    }

    @Test
    void aLooserToleranceGivesWhatARerunWould() throws IOException {
        String body =
                "<solver id='bfgs'/><solver id='cg-hz'/>" + PROBLEMS + "<problem id='beale' objectiveScale='1e5'/>";
        List<JsonObject> loosened =
                talweg("compare --json --gtol 1e-2", run(body)).json();
        Path file = folder.resolve("a.experiment");
        Files.writeString(file, Files.readString(file).replace("<stopping", "<stopping gradientTolerance='1e-2'"));
        talweg("run", file);
        assertEquals(
                talweg("compare --json", folder.resolve("a.results")).json().subList(1, 4), loosened.subList(1, 4));
    }

    @Test
    void robustnessKeepsEachRepeatAndFindsFilesFromThere() throws IOException {
        Files.writeString(
                folder.resolve("m.mtx"), "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 2\n2 2 30\n");
        Path results = run("<solver id='lbfgs'><parameter name='memory' value='1|9'/></solver>"
                + "<solver id='cg-fr'/><solver id='cg-fr'><lineSearch id='near-exact'/></solver><problem id='wood'/>"
                + "<problem id='matrix'><parameter name='file' value='m.mtx'/></problem>");
        Reply reply = talweg("robustness --json --starts 2 --scales 1,100 --line-searches armijo", results);
        assertEquals(0, reply.status(), reply.err());
        List<JsonObject> repeats = reply.json().stream().skip(1).toList();
        assertEquals(
                List.of("as given: 2", "2 more starts: 6", "f × 100: 2", "noise 1e-6: 2", "armijo: 2"),
                repeats.stream()
                        .map(line -> line.get("variation").getAsString() + ": " + line.get("problems"))
                        .toList());
        assertTrue(reply.err().contains("'f × 1' is skipped"), reply.err());
        assertEquals(
                2,
                repeats.getFirst()
                        .getAsJsonObject("solved")
                        .get("lbfgs memory=9")
                        .getAsInt());
        assertEquals(
                List.of("lbfgs memory=1 / armijo", "lbfgs memory=9 / armijo", "cg-fr", "cg-fr / near-exact"),
                ResultsReader.read(folder.resolve("a.robustness/search-armijo.results"))
                        .solvers());
    }

    @Test
    void badInputNamesItsCause() throws IOException {
        Path results = run("<solver id='nelder-mead'/><solver id='nelder-mead' label='again'/><problem id='beale'/>");
        Map.of(
                        "compare --cost calls", "--cost: unknown cost 'calls'",
                        "compare --gtol 0", "--gtol: the tolerance must be positive",
                        "compare --ftol 1", "--ftol: the tolerance must lie between",
                        "compare --gtol 1 --ftol 0.1", "not both",
                        "compare --baseline agian", "did you mean again?",
                        "robustness --noise 2", "--noise: the noise must be",
                        "robustness --scales x", "--scales: 'x' is not a number",
                        "robustness --starts -1", "--starts: the number of starts",
                        "robustness --line-searches armjio", "did you mean armijo",
                        "robustness --starts 0 --scales none --noise none", "there is nothing to vary")
                .forEach((line, cause) -> {
                    Reply reply = talweg(line, results);
                    assertEquals(2, reply.status(), line);
                    assertTrue(reply.err().contains(cause), reply.err());
                });
    }
}
