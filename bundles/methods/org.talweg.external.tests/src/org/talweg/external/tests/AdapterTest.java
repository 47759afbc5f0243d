package org.talweg.external.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.external.Programs;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;

class AdapterTest extends WithPrograms {
    private static final String DESCENT = """
            print("a banner with no end of line", end="", flush=True)
            import os, talweg
            def descent(run, x, step=talweg.Parameter(0.2, "The step.", range="(0, 1]"), loud=False):
                "Steepest descent."
                run.accept(x)
                while True:
                    if loud:
                        print("ok"); os.write(1, b"done\\n"); os.system("echo stalled; cat")
                    x = [a - step * b for a, b in zip(x, run.gradient(x))]
                    run.accept(x)
            talweg.solver(descent)
            """;

    @Test
    void aSolverInPythonGivesTheIteratesAndCountsOfItsTwinInJavaWhateverItPrints() throws IOException {
        addPlain("mine", DESCENT);
        StoppingRules rules = RULES.withMaxIterations(4);
        Outcome expected = BuiltIns.solve("steepest-descent / fixed step=0.1", BuiltIns.problem("probe"), rules);
        Outcome actual = run("mine step=0.1 loud=true", "probe", rules, () -> false);
        assertEquals(Reason.ITERATION_LIMIT, actual.reason(), actual.message());
        assertArrayEquals(expected.lastIterate().x(), actual.lastIterate().x());
        assertEquals(5, actual.counts().evaluations());
        assertEquals(
                "Steepest descent.", Catalog.load().get(Kind.SOLVER, "mine").description());
        assertRefused("step must be a number in (0, 1]", () -> run("mine step=2", "probe"));
    }

    @Test
    void theFirstExamplesOfTheManualRunAgainstEachOther() throws IOException {
        List<String> examples = Pattern.compile("(?s)```python\n(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/python.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        write("descent.py", examples.get(0));
        write("bowl.py", examples.get(1));
        Programs.add("descent", List.of("descent.py"), folder);
        Programs.add("bowl", List.of("bowl.py"), folder);
        Outcome outcome = run("descent step=0.25", "bowl centre=-2.5");
        assertEquals(Reason.SMALL_GRADIENT, outcome.reason(), outcome.message());
        assertArrayEquals(new double[] {-2.5, -2.5}, outcome.best().x(), 1e-6);
    }

    @Test
    void longVectorsPassBitForBitBothWays() throws IOException {
        addPlain("echo", """
                import talweg
                talweg.objective(lambda x: (len(x), x), lambda n: range(n), n=3, gradient=True, minimum=-1)
                """);
        int n = 100_003;
        Problem problem =
                Catalog.load().problem(Spec.parse("echo"), OptionalLong.of(n)).create();
        double[] x =
                new Random(1).longs(n).mapToDouble(Double::longBitsToDouble).toArray();
        double[] gradient = new double[n];
        assertEquals(n, problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient));
        assertArrayEquals(x, gradient);
        assertEquals(n - 1, problem.start()[n - 1]);
        assertEquals(OptionalDouble.of(-1), problem.knownMinimum());
    }

    @Test
    void anObjectiveWithoutAGradientIsDifferencedAndMayOverflow() throws IOException {
        addPlain("cosh", "import math, talweg\ntalweg.objective(lambda x, a=1.0: math.cosh(x[0] - a), [5])");
        Catalog catalog = Catalog.load();
        Problem near = catalog.problem(Spec.parse("cosh"), OptionalLong.empty()).create();
        Problem far =
                catalog.problem(Spec.parse("cosh a=-3"), OptionalLong.empty()).create();
        for (int i = 0; i < 2; i++) {
            assertEquals(1, near.value(new double[] {1}));
            assertEquals(1, far.value(new double[] {-3}));
        }
        assertEquals(Double.NaN, near.value(new double[] {1e4}));
        Outcome outcome = run("bfgs", "cosh");
        assertEquals(1, outcome.best().x()[0], 1e-5);
        assertEquals(0, outcome.counts().get(Count.GRADIENT_EVALUATIONS));
    }

    @Test
    void aSolverCannotEvaluateForFreeNorDeclareSuccess() throws IOException {
        addPlain("idle", """
                import talweg
                def idle(run, x, boast=False):
                    while not boast:
                        run.value(x)
                    run.accept([0] * run.n, region=0)
                    return "converged"
                talweg.solver(idle)
                """);
        assertEnding(
                Reason.EVALUATION_LIMIT,
                "20 evaluations",
                run("idle", "wood", RULES.withMaxEvaluations(20), () -> false));
        assertEnding(Reason.SOLVER_STOPPED, "converged", run("idle boast=true", "wood"));
    }

    @Test
    void anExceptionIsReportedWithItsLine() throws IOException {
        addPlain("short", "import talweg\ndef short(run, x):\n    run.value(x[1:])\ntalweg.solver(short)");
        assertEnding(Reason.ERROR, "ValueError: x has 3 numbers, not 4 (in short.py, line 3)", run("short", "wood"));
    }

    @ParameterizedTest
    @CsvSource({"True, 1", "False, 2"})
    void aProcessIsReusedOnlyIfItAsksAndIsUnchanged(String reuse, String processes) throws IOException {
        String script = "import os, talweg\ntalweg.solver(lambda run, x: str(os.getpid()), reuse=" + reuse + ")\n";
        addPlain("pid", script);
        String first = run("pid", "wood").message();
        assertEquals("1".equals(processes), first.equals(run("pid", "wood").message()));
        write("pid.py", script.replace("str(os.getpid())", "'edited'"));
        assertEnding(Reason.SOLVER_STOPPED, "edited", run("pid", "wood"));
    }

    @Test
    void changedParametersAreNeverTakenSilently() throws IOException {
        addPlain("mine", DESCENT);
        write("mine.py", DESCENT.replace("0.2", "0.15"));
        assertEnding(Reason.ERROR, "talweg external refresh mine", run("mine", "probe"));
        Programs.refresh("mine");
        assertEquals(
                Optional.of("0.15"),
                Catalog.load().get(Kind.SOLVER, "mine").parameter("step").defaultText());
        Files.delete(folder.resolve("mine.py"));
        assertEnding(Reason.ERROR, "mine.py", run("mine", "probe"));
    }

    @Test
    void aTextParameterReachesTheFunctionAsDataAlone() throws IOException {
        addPlain("say", "import talweg\ntalweg.solver(lambda run, x, text='': text.encode().hex())");
        String text = "\"}\nstop\n$(touch made) `touch made`; __import__('os').mkdir('made') é\\";
        Outcome outcome = run(new Spec("say", Map.of("text", text)).toString(), "wood");
        assertEnding(Reason.SOLVER_STOPPED, HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)), outcome);
        assertFalse(Files.exists(folder.resolve("made")));
    }

    @Test
    void aStepOutOfTheDomainOfMathIsShortened() throws IOException {
        addPlain("log", "import math, talweg\ntalweg.objective(lambda x: x[0] - math.log(x[0]), [30])");
        assertEquals(1, run("bfgs", "log").best().x()[0], 1e-4);
        addPlain("slip", "import talweg\ntalweg.objective(lambda x: float('one'), [30])");
        assertEnding(Reason.ERROR, "ValueError", run("bfgs", "slip"));
    }

    @Test
    void aBeginnersSlipIsNamed() throws IOException {
        assertRefused("must end with a call of talweg.solver", () -> addPlain("idle", "import talweg"));
        assertRefused("as in step=1.0", () -> addPlain("bare", "import talweg\ntalweg.solver(lambda run, x, step: 0)"));
        addPlain("half", "import talweg\ntalweg.objective(lambda x: x[0], [1], gradient=True)");
        assertEnding(Reason.ERROR, "a number and the gradient", run("bfgs", "half"));
    }
}
