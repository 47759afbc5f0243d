package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;
import static org.talweg.cli.tests.Reply.vector;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas on the command line, and the inputs on which other optimisers have gone wrong, written as formulas. */
class FormulaCommandsTest {
    private static final String ROSENBROCK = "((1 - x)^2 + 100*(y - x^2)^2)";
    private static final String EXTENDED = "sum(i = 1..n/2, 100*(x[2*i] - x[2*i-1]^2)^2 + (1 - x[2*i-1])^2)";
    private static final List<String> DEFAULTS = List.of("auto", "bfgs", "lbfgs", "cg-hz");

    private static Reply solve(String formula, String options) {
        String solvers = DEFAULTS.stream().collect(Collectors.joining(" --solver ", " --solver ", " "));
        Reply reply = talweg("solve --json" + solvers + options + " --formula", formula);
        assertEquals(DEFAULTS, reply.column("solver"), reply.err());
        return reply;
    }

    private static void assertAllEnd(String reason, Reply reply) {
        assertEquals(Set.of(reason), Set.copyOf(reply.column("reason")), reply.out());
        assertEquals("small gradient".equals(reason) ? 0 : 1, reply.status());
    }

    @Test
    void evaluateOrdersTheVariablesAndTakesTheSizeFromThePoint() {
        Reply reply =
                talweg("evaluate --formula '-b^2 + 2**-a' --formula 'x2^2 + 5*x1' --at 3,1 --json --formula", EXTENDED);
        assertEquals(List.of("-b^2 + 2**-a", "x2^2 + 5*x1", EXTENDED), reply.column("problem"));
        assertEquals(
                List.of(-8.5, 16.0, 6404.0),
                reply.column("f").stream().map(Double::valueOf).toList());
        assertArrayEquals(
                new double[] {-6, -StrictMath.log(2) / 2}, vector(reply.json().get(0), "gradient"), 1e-15);
        assertArrayEquals(new double[] {5, 2}, vector(reply.json().get(1), "gradient"));
    }

    @ParameterizedTest
    @CsvSource({"auto, gradient_evaluations", "newton, hessian_evaluations", "levenberg-marquardt, jacobian_evaluations"
    })
    void eachKindOfSolverGetsExactDerivatives(String solver, String count) {
        JsonObject run = talweg("solve --n 6 --json --solver", solver, "--formula", EXTENDED)
                .json()
                .get(0);
        assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1}, vector(run, "x"), 1e-5);
        assertTrue(run.get(count).getAsInt() > 0, run.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gauss-newton", "levenberg-marquardt"})
    void leastSquaresTakesFewerSquaresThanVariablesAndRefusesOtherForms(String solver) {
        assertAllEnd("small gradient", talweg("solve --json --formula '(x + y*z - 3)^2' --solver", solver));
        Reply refused = talweg("solve --formula 'x^2 + x' --solver", solver);
        assertEquals(2, refused.status());
        assertTrue((refused.out() + refused.err()).contains("not a sum of squares"), refused.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve --formula '1 + sine(x)' | column 5, at 'sine(x)': unknown function 'sine'; did you mean sin
            solve --formula 'sum(i=1..n, x[i]^2)' | --n
            solve --formula 'sum(i=1..n/2, x[2*i]^2)' --start 1,2,3 | 1.5, which is not a whole number
            solve --formula 'x^2 + y^2' --start 1,2,3 | has 2 variables
            solve --formula 'x^2 + y^2' --n 3 | n must be 2, not 3
            solve --formula '' | the formula is empty
            solve --formula x[999999999]^2 | needs about
            evaluate --formula x[999999999]^2 | needs about
            """)
    void badInputExitsWith2AndNamesTheCause(String line, String cause) {
        Reply reply = talweg(line);
        assertEquals(2, reply.status());
        assertTrue((reply.out() + reply.err()).contains(cause), reply.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "0/0 + x", "inf", "x^2 + 1/0", "x^2 + sqrt(x - x)"})
    void aValueOrGradientThatIsNotFiniteIsNoSuccess(String formula) {
        assertAllEnd("not finite", solve(formula, "--start 1"));
    }

    @ParameterizedTest
    @CsvSource({"x - ln(x), 30, 1", "exp(x) + exp(-x), 50, 0", ROSENBROCK + " + 10^8, '-1.2,1', 1"})
    void convergesPastTheEdgeOfTheDomainAndThroughLossOfPrecision(String formula, String start, double answer) {
        Reply reply = solve(formula, "--start " + start);
        assertAllEnd("small gradient", reply);
        reply.json().forEach(run -> assertEquals(answer, vector(run, "x")[0], 1e-5));
    }

    @Test
    void aStallIsCalledAStall() {
        Reply reply = solve("1 + (x^2 - 2)^2/16", "--start 1.5 --gtol 0");
        assertAllEnd("stalled", reply);
        reply.column("message").forEach(message -> assertTrue(message.contains("gradient norm"), message));
    }

    @Test
    void aMinimiserAsTheStartTakesNoIteration() {
        Reply reply = solve(ROSENBROCK, "--start 1,1");
        assertAllEnd("small gradient", reply);
        assertEquals(Set.of("0"), Set.copyOf(reply.column("iterations")));
        assertEquals("", reply.err());
    }

    @ParameterizedTest
    @CsvSource({"-x^2, 0", "x^2 - y^2, '1,0'"})
    void aMaximumOrSaddleGetsAWarning(String formula, String start) {
        solve(formula, "--start " + start)
                .json()
                .forEach(run -> assertTrue(
                        run.get("warnings").toString().contains("stationary but not a minimum"), run.toString()));
    }

    @Test
    void aHugeFirstGradientCostsNoMore() {
        Reply huge = solve("1e12*" + ROSENBROCK, "--start -1.2,1 --gtol 1e6");
        assertAllEnd("small gradient", huge);
        assertEquals(
                solve(ROSENBROCK, "--start -1.2,1")
                        .json()
                        .get(0)
                        .get("evaluations")
                        .getAsInt(),
                huge.json().get(0).get("evaluations").getAsInt(),
                2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-x^2", "x"})
    void aFunctionWithNoMinimumIsSoonCalledUnbounded(String formula) {
        Reply reply = solve(formula, "--start 1");
        assertAllEnd("unbounded", reply);
        reply.json().forEach(run -> assertTrue(run.get("evaluations").getAsInt() < 500, run.toString()));
    }

    @Test
    void theLowestPointIsReturnedWithItsOwnValue() {
        for (JsonObject run : solve("abs(x)", "--start 1.1").json()) {
            double f = run.get("f").getAsDouble();
            assertEquals(Math.abs(vector(run, "x")[0]), f);
            assertTrue(f <= Math.abs(vector(run, "last_iterate")[0]) && f < 1e-6, run.toString());
        }
    }

    @Test
    void everyCallOfFiniteDifferencesIsCounted() {
        Reply reply = solve(ROSENBROCK, "--start -1.2,1 --finite-differences --max-evaluations 100");
        assertAllEnd("evaluation limit", reply);
        assertEquals(Set.of("100"), Set.copyOf(reply.column("evaluations")));
    }

    @Test
    void aTimeLimitInsideALineSearchIsATimeLimit() {
        // The first search shortens its step again and again, since f is defined only at the start.
        Reply reply = solve("if(x == 0, sum(i = 1..2e5, sin(i + x))^2, nan)", "--start 0 --time-limit 0.02");
        assertAllEnd("time limit", reply);
        assertEquals(Set.of("0"), Set.copyOf(reply.column("iterations")));
    }

    @Test
    void inAnExperimentNoRunSpoilsAnotherOrSharesItsState(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("f.experiment"), """
                <talweg:Experiment xmlns:talweg="urn:talweg:experiment:1">
                  <solver id="lbfgs"/>
                  <solver id="cg-hz"/>
                  <problem id="formula" label="undefined"><parameter name="f" value="log(-1 - x^2)"/></problem>
                  <problem id="formula" label="valley" sizes="2000 3000"><parameter name="f" value="%s"/></problem>
                </talweg:Experiment>
                """.formatted(EXTENDED));
        Reply run = talweg("run --threads 4", file);
        assertEquals(0, run.status(), run.err());
        List<String> rows = talweg("export --format csv", folder.resolve("f.results"))
                .out()
                .lines()
                .toList();
        int f = List.of(rows.get(0).split(",")).indexOf("f");
        assertFalse(rows.stream().anyMatch(row -> row.startsWith("undefined") && !row.contains("not finite")));
        assertEquals(7, rows.size());
        for (String n : List.of("2000", "3000")) {
            for (JsonObject alone : talweg("solve --json --solver lbfgs --solver cg-hz --n", n, "--formula", EXTENDED)
                    .json()) {
                String start = "valley," + n + "," + alone.get("solver").getAsString() + ",true,";
                String row = rows.stream()
                        .filter(line -> line.startsWith(start))
                        .findFirst()
                        .orElseThrow();
                assertEquals(
                        alone.get("f").getAsDouble(),
                        Double.parseDouble(row.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")[f]));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cg-formula beta=0/0           | every step was along −g
            direction-formula direction=g | every step was along −g
            broyden-formula scale=-1      | every update was skipped
            """)
    void aTypedRuleThatNeverActsIsReported(String solver, String warning) {
        Reply reply = talweg("solve --problem probe --solver", solver);
        assertEquals(0, reply.status());
        assertTrue(reply.err().contains(warning), reply.err());
        assertEquals(
                "",
                talweg("solve --problem probe --solver", solver.split(" ")[0]).err());
    }

    @Test
    void aPointIsPrintedWithTheNamesOfItsVariables() {
        assertTrue(talweg("solve --formula '(y - 1)^2 + (x - 2)^2'").out().contains("  y, x = 1, 2"));
        assertTrue(talweg("evaluate --formula 'k*a' --at 3,4").out().contains("  k, a = 3, 4"));
        assertTrue(talweg("evaluate --formula 'x2*x1' --at 3,4").out().contains("  x = 3, 4"));
    }

    @Test
    void aFormulaThatIsUndefinedAtTheStandardStartsAsksForOne() {
        assertTrue(talweg("solve --formula '-log(x - 3) - log(4 - x)'").err().contains("with --start"));
    }
}
