package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;
import static org.talweg.cli.tests.Reply.vector;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Kind;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void everythingListedCanBeDescribed() {
        Map.of("solvers", Kind.SOLVER, "line-searches", Kind.LINE_SEARCH, "problems", Kind.PROBLEM)
                .forEach((word, kind) -> {
                    assertEquals(
                            BuiltIns.CATALOG.entries(kind).stream()
                                    .map(entry -> entry.id())
                                    .toList(),
                            talweg("list --json", word).column("id"));
                    // One of each bundle; the JSON of the list is already that of every description.
                    Set<String> bundles = new HashSet<>();
                    BuiltIns.CATALOG.entries(kind).stream()
                            .filter(entry -> bundles.add(entry.bundle()))
                            .forEach(entry -> assertTrue(
                                    talweg("describe", entry.id()).out().contains(entry.name())));
                });
        String text = talweg("describe cg-dl").out();
        assertTrue(
                text.contains("β = g·(y − t s) / d·y")
                        && text.contains("t = 0.1")
                        && text.contains("Liao, “New conjugacy"),
                text);
    }

    @Test
    void solvePrintsEveryPromisedKey() {
        Reply reply = talweg("solve --problem rosenbrock --json");
        JsonObject run = reply.json().get(0);
        assertEquals(new Reply(0, reply.out(), ""), reply);
        assertTrue(run.keySet()
                .containsAll(List.of(
                        "problem",
                        "n",
                        "solver",
                        "converged",
                        "reason",
                        "message",
                        "f",
                        "gradient_norm",
                        "x",
                        "last_iterate",
                        "iterations",
                        "evaluations",
                        "function_evaluations",
                        "gradient_evaluations",
                        "seconds",
                        "objective_seconds")));
        assertEquals(List.of("auto"), reply.column("solver"));
        assertArrayEquals(new double[] {1, 1}, vector(run, "x"), 1e-5);
    }

    @Test
    void everySolverRunsOnEveryProblemAndASizeBelongsToTheProblemBeforeIt() {
        Reply reply = talweg("solve --problem penalty-1 --n 4 --problem beale --problem "
                + "penalty-1 --solver bfgs --solver 'lbfgs  memory=2' --json");
        assertEquals(List.of("4", "4", "2", "2", "10", "10"), reply.column("n"));
        assertEquals(List.of("bfgs", "lbfgs  memory=2"), reply.column("solver").subList(2, 4));
    }

    @Test
    void aRunThatDoesNotConvergeExitsWith1() {
        Reply reply = talweg("solve --problem rosenbrock --start -1,1 --solver steepest-descent "
                + "--line-search 'fixed step=0.25' --max-iterations 2 --json");
        assertEquals(1, reply.status());
        assertArrayEquals(new double[] {0.5, -49}, vector(reply.json().get(0), "last_iterate"));
        assertArrayEquals(new double[] {-1, 1}, vector(reply.json().get(0), "x"));
    }

    @Test
    void numbersThatAreNotFiniteAreNull() {
        assertTrue(talweg("solve --problem rosenbrock --start 1e200,0 --json")
                .json()
                .get(0)
                .get("f")
                .isJsonNull());
        assertTrue(talweg("evaluate --problem rosenbrock --at 1e200,0 --json")
                .out()
                .contains("\"gradient\":[null,null]"));
    }

    @Test
    void evaluateGivesValueAndGradient() {
        JsonObject at = talweg("evaluate --problem extended-rosenbrock --at '0, 0, 1, 1' --json")
                .json()
                .get(0);
        assertEquals(1, at.get("f").getAsDouble());
        assertArrayEquals(new double[] {-2, 0, 0, 0}, vector(at, "gradient"), 0.0);
    }

    @Test
    void aSaddlePointIsNotConverged() {
        // (0, 1) is a stationary point of Beale's function, with an indefinite Hessian.
        Reply reply = talweg("solve --problem beale --start 0,1 --json");
        assertTrue(reply.err().contains("stationary but not a minimum"), reply.err());
        assertEquals(List.of("1"), reply.column("evaluations"));
        assertEquals(List.of("false"), reply.column("converged"));
        assertEquals(List.of("small gradient"), reply.column("reason"));
        assertEquals(1, reply.status());
        assertEquals(
                1,
                talweg("solve --problem beale --start 0,1 --finite-differences").status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            slove | unknown command 'slove'; did you mean solve
            list solver | did you mean solvers?
            describe lbgfs | did you mean lbfgs
            solve | no problem is given
            solve --problem | --problem needs a value
            solve --problem rosenbrok | did you mean rosenbrock
            solve --problem wood --gtoll 1 | unknown option '--gtoll'; did you mean --gtol
            solve --problem wood --solver lbfgs memory=3 | quote an id together with its parameters
            solve --problem wood --solver bfgs --solver 'lbfgs mem=3' | did you mean memory?
            solve --problem wood --solver nelder-mead --line-search armjo | did you mean armijo?
            solve --problem wood --n 5 | problem wood: n must be 4, not 5
            solve --problem extended-rosenbrock --n 7 | n must be a multiple of 2
            solve --problem penalty-1 --n ten | --n: 'ten' is not a number
            solve --problem wood --start 1,2 | --start has 2 numbers, but wood has 4 variables
            solve --problem beale --start 1,nan | --start: entry 2: 'nan' is not a number
            solve --problem wood --gtol -1 | --gtol: the gradient tolerance must be
            solve --problem wood --max-iterations 1.5 | '1.5' is not a whole number
            solve --problem wood --threads 0 | --threads must be from 1
            solve --problem extended-rosenbrock --n 1e6 --solver bfgs | limited-memory method such as lbfgs
            solve --problem extended-rosenbrock --n 1e9 | needs about
            evaluate --problem extended-rosenbrock --n 1e9 | needs about
            solve --problem probe --solver gauss-newton | needs residuals
            run no-such.experiment | cannot read no-such.experiment: there is no such file
            export no-such.results --format csv | cannot read no-such.results: there is no such file
            """)
    void badInputExitsWith2AndSaysWhy(String line, String expected) {
        Reply reply = talweg(line);
        assertEquals(new Reply(2, "", reply.err()), reply);
        assertTrue(reply.err().contains(expected) && !reply.err().contains("Exception"), reply.err());
    }

    @Test
    void aFaultyExperimentGetsAllItsLinesAndNoResults() throws IOException {
        String text = "<t:Experiment xmlns:t='urn:talweg:experiment:1'>"
                + "\n<solver id='bgfs'/>\n<problem id='wod'/>\n</t:Experiment>";
        Path file = Files.writeString(folder.resolve("a.experiment"), text);
        Reply reply = talweg("run", file);
        assertEquals(2, reply.status());
        assertTrue(
                reply.err().contains(file + ", line 2: unknown solver")
                        && reply.err().contains(file + ", line 3: unknown problem"),
                reply.err());
        assertArrayEquals(new String[] {"a.experiment"}, folder.toFile().list());
    }

    @Test
    void theExampleRunsAndExportsAndTheManualQuotesItsFigures() throws IOException {
        Path file = Files.copy(Checkout.ROOT.resolve("examples/classics.experiment"), folder.resolve("c.experiment"));
        Path results = folder.resolve("c.results");
        assertEquals(2, talweg("run", file, "--results", file).status());
        Reply run = talweg("run", file);
        assertEquals(0, run.status());
        String manual = Files.readString(Checkout.ROOT.resolve("docs/methods.md"));
        List<String> figures = run.out()
                .lines()
                .filter(line -> line.endsWith(" of 35"))
                .map(line -> line.replaceAll("(\\S+) +(\\d+) of 35", "| `$1` | $2 |"))
                .toList();
        assertEquals(12, figures.size());
        assertEquals(
                List.of(), figures.stream().filter(row -> !manual.contains(row)).toList());

        String csv = talweg("export --format csv", results).out();
        assertEquals(1 + 12 * 35, csv.lines().count());
        assertEquals(
                34, csv.lines().filter(line -> line.contains(",bfgs,true,")).count());
        assertEquals(
                0,
                talweg("export --format csv", results, "--output", folder.resolve("c.csv"))
                        .status());
        assertEquals(csv, Files.readString(folder.resolve("c.csv")));
        assertEquals(
                2, talweg("export --format csv", results, "--output", results).status());
    }

    @Test
    void describePointsToTheCommandForAPaperOrModel() {
        assertTrue(talweg("describe buckley-1978").err().contains("talweg reproduce buckley-1978"));
        assertTrue(talweg("describe logistic").err().contains("talweg fit"));
    }
}
