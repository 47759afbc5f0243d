package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.analysis.Cost;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Spec;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.Distortion;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.ProblemCase;
import org.talweg.experiment.RunRequest;
import org.talweg.experiment.SolverCase;
import org.talweg.experiment.StartPoint;
import org.talweg.explore.Diagnostic;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.History;
import org.talweg.explore.HistoryFigure;
import org.talweg.explore.PlaneChoice;
import org.talweg.explore.ReplayedIterate;
import org.talweg.figure.Figure;
import org.talweg.results.Results;
import org.talweg.results.ResultsReader;
import org.talweg.results.RunIdentity;
import org.talweg.results.RunRecord;
import org.talweg.results.StoredDescription;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.RunExecutor;
import org.talweg.testing.BuiltIns;

class ReplayTest {
    private static final String MATRIX =
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 4\n2 2 3\n3 3 9\n2 1 1\n";

    @TempDir
    Path folder;

    private static RunRequest request(String solver, StartPoint start, boolean differences, StoppingRules rules) {
        ProblemSetup setup = BuiltIns.CATALOG.problem(Spec.parse("rosenbrock"), OptionalLong.empty());
        return RunRequest.of(
                BuiltIns.CATALOG,
                new SolverCase(solver, Spec.parse(solver), Optional.empty()),
                ProblemCase.of("rosenbrock", setup, start, differences),
                rules);
    }

    private static RunRecord execute(RunRequest request) {
        return new RunExecutor(BuiltIns.CATALOG, () -> false).execute(0, request);
    }

    private static RunRecord withDescription(RunRecord run, String description) {
        RunIdentity id = run.identity();
        RunIdentity changed = new RunIdentity(
                id.key(),
                StoredDescription.ofJson(description),
                id.solver(),
                id.solverSpec(),
                id.lineSearch(),
                id.problem(),
                id.n(),
                id.start());
        return new RunRecord(0, changed, run.knownMinimum(), run.outcome(), run.trace());
    }

    /** With no experiment, so that the description must do. */
    private Exploration explore(RunRecord run) {
        Results results = new Results("", Map.of(), List.of(run.identity().solver()), 1, List.of(run));
        return Solved.explore(ExploredRuns.of(BuiltIns.CATALOG, results, folder.resolve("a.results"), results.runs()));
    }

    @Test
    void everySolverInJavaIsWatchedWithoutAChangeToItsNumbers() {
        int compared = 0;
        for (String solver : BuiltIns.ids(Kind.SOLVER)) {
            Entry entry = BuiltIns.CATALOG.get(Kind.SOLVER, solver);
            if (entry.bundle().endsWith("external")
                    || entry.parameters().stream().anyMatch(parameter -> parameter.isRequired())) {
                continue;
            }
            RunRecord run =
                    execute(request(solver, StartPoint.STANDARD, false, StoppingRules.DEFAULT.withMaxIterations(60)));
            if (!run.trace().isEmpty()) {
                Exploration exploration = explore(run);
                assertEquals(List.of(), exploration.warnings(), solver);
                ReplayedIterate last =
                        exploration.histories().getFirst().iterates().getLast();
                assertEquals(run.trace().getLast().evaluations(), last.trace().evaluations(), solver);
                assertEquals(run.outcome().lastIterate().x()[0], last.across(), solver);
                assertEquals(run.outcome().lastIterate().x()[1], last.up(), solver);
                compared++;
            }
        }
        assertTrue(compared > 60);
    }

    @Test
    void everyPartOfADescriptionIsReadBack() {
        StoppingRules rules = StoppingRules.DEFAULT
                .withNorm(Norm.EUCLIDEAN)
                .withRelativeGradient(true)
                .withGradientTolerance(1e-9)
                .withTargetValue(-1)
                .withTargetGap(1e-30)
                .withStepTolerance(1e-14)
                .withRegionTolerance(1e-5)
                .withTimeLimit(1e4)
                .withMaxIterations(StoppingRules.UNLIMITED)
                .withMaxEvaluations(77);
        RunRequest request =
                request("lbfgs memory=2", new StartPoint(List.of(0.1, 0.3), 10, 2, Long.MAX_VALUE - 1), true, rules);
        assertEquals(
                request.key(),
                new DescriptionCodec()
                        .decode(DescriptionCodec.encode(request.description()))
                        .orElseThrow()
                        .toRequest("a", "b", request.problem().spec())
                        .key());
        RunRecord run = execute(request);
        assertEquals(Reason.EVALUATION_LIMIT, run.outcome().reason());
        Exploration exploration = explore(run);
        assertEquals(List.of(), exploration.warnings());
        long last = exploration.histories().getFirst().lastSearch();
        assertTrue(
                Solved.inspect(exploration.subject(), last).samples().size() > 100, "the budget does not bind samples");
    }

    @Test
    void aScaledAndNoisyRunIsRepeatedExactly() {
        ProblemCase problem = request("bfgs", StartPoint.STANDARD, false, StoppingRules.DEFAULT)
                .problem()
                .with(new Distortion(1e3, 1e-4, 7));
        SolverCase bfgs = new SolverCase("bfgs", Spec.parse("bfgs"), Optional.empty());
        assertEquals(
                List.of(),
                explore(execute(RunRequest.of(BuiltIns.CATALOG, bfgs, problem, StoppingRules.DEFAULT)))
                        .warnings());
    }

    @Test
    void aDamagedDescriptionIsAWarning() {
        RunRecord run = execute(request("bfgs", StartPoint.STANDARD, false, StoppingRules.DEFAULT));
        String description = run.identity().description().json();
        for (String damaged : List.of(
                "",
                "[]",
                "{}",
                "null",
                description.substring(9),
                description.replace("\"n\":2", "\"n\":{}"),
                description.replace("\"n\":2", "\"n\":2,\"bounds\":\"x>=0\""),
                description.replace("\"norm\"", "\"patience\":3,\"norm\""),
                description.replace("bfgs", "gone"))) {
            Exploration exploration = explore(withDescription(run, damaged));
            assertTrue(exploration.warnings().getFirst().startsWith("bfgs cannot be rerun: "), damaged);
            assertTrue(new HistoryFigure(exploration, Diagnostic.VALUE, Cost.ITERATIONS)
                    .at(OptionalLong.empty())
                    .isEmpty());
        }
    }

    @Test
    void aRerunThatDiffersSaysSo() {
        RunRecord run = execute(request("lbfgs memory=2", StartPoint.STANDARD, false, StoppingRules.DEFAULT));
        Exploration exploration =
                explore(withDescription(run, run.identity().description().json().replace("memory=2", "memory=1")));
        String warning = exploration.warnings().getFirst();
        assertTrue(
                warning.contains("no longer matches")
                        && warning.contains(", not " + run.outcome().counts().evaluations()),
                warning);
        Figure figure = new HistoryFigure(exploration, Diagnostic.VALUE, Cost.ITERATIONS).at(OptionalLong.empty());
        assertEquals("lbfgs memory=2 (differs)", figure.legend().getFirst().label());
    }

    @Test
    void aRunThatWasCutShortIsRerunAsFarAsItCame() {
        AtomicInteger asked = new AtomicInteger();
        RunRequest request = request("steepest-descent", StartPoint.STANDARD, false, StoppingRules.DEFAULT);
        RunRecord run = new RunExecutor(BuiltIns.CATALOG, () -> asked.incrementAndGet() > 101).execute(0, request);
        assertEquals(Reason.CANCELLED, run.outcome().reason());
        Exploration exploration = explore(run);
        assertEquals(List.of(), exploration.warnings());
        assertEquals(run.outcome().counts().iterations(), exploration.lastIteration());
    }

    @Test
    void aFileIsFoundThroughTheExperimentUntilItChanges() throws IOException {
        Path matrix = Files.writeString(folder.resolve("a.mtx"), MATRIX);
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <talweg:Experiment xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                    xmlns:talweg="urn:talweg:experiment:1">
                  <solver id="bfgs"/>
                  <solver id="cg-fr"/>
                  <problem id="matrix"><parameter name="file" value="a.mtx"/></problem>
                </talweg:Experiment>
                """;
        Path file = folder.resolve("a.results");
        new ExperimentRunner(BuiltIns.CATALOG, ExperimentFiles.planOfStored(text, file, BuiltIns.CATALOG), text)
                .run(file, 1, () -> false, run -> {});
        Results results = ResultsReader.read(file);
        Supplier<Exploration> second = () -> Solved.explore(
                ExploredRuns.of(BuiltIns.CATALOG, results, file, results.runs().subList(1, 2)));
        assertEquals(List.of(), second.get().warnings());
        assertEquals(2, second.get().histories().size(), "a single run brings its rivals");

        Files.writeString(matrix, MATRIX.replace("3 3 9", "3 3 19"));
        assertTrue(second.get().warnings().getFirst().contains("may have changed"));
        Files.delete(matrix);
        assertTrue(second.get().warnings().getFirst().contains("a.mtx"));
    }

    @Test
    void aLongRunIsThinnedAndCanBeCancelled() {
        ExploredRuns subject = Solved.subject("rosenbrock", "", "steepest-descent", "fixed step=0.001");
        History history = Solved.explore(subject).histories().getFirst();
        assertEquals(subject.focus().outcome().counts().iterations(), history.iterations());
        assertTrue(history.iterations() > 20_000
                && history.isThinned()
                && history.iterates().size() <= 4000);
        assertEquals(1000, history.iterates().get(1000).iteration());
        assertEquals(12_345, Solved.inspect(subject, 12_345).iteration());

        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Exploration.of(subject, PlaneChoice.FIRST_TWO, () -> asked.incrementAndGet() > 50, soFar -> {}));
        assertFalse(asked.get() > 60);
    }
}
