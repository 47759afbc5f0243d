package org.talweg.fit.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.fit.tests.Fitting.complaint;
import static org.talweg.fit.tests.Fitting.errors;
import static org.talweg.fit.tests.Fitting.fit;
import static org.talweg.fit.tests.Fitting.grid;
import static org.talweg.fit.tests.Fitting.sampled;
import static org.talweg.fit.tests.Fitting.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Spec;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.data.DataFile;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Fit;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;

class FitterTest {
    /** Its line is 1.1 + 1.1x, with a sum of squares of 2.7. */
    private static final String FOUR_POINTS = "x,y,w\n0,1,1\n1,3,2\n2,2,1\n3,5,0.5\n";

    private static final String DECAY = sampled(x -> 3 * StrictMath.exp(-0.7 * x) - 0.2, grid(0, 6, 25), 0.01);

    private static Fit firs(int spacing, String model) {
        Settings settings = Fitting.settings("model: " + model, "x: t", "y: spacing_" + spacing);
        return Fitting.fit(settings.read(Checkout.ROOT.resolve("examples/douglas-fir.csv")), settings);
    }

    @Test
    void aLineHasTheTextbooksFigures() {
        Fit fit = fit(FOUR_POINTS, "model: line");
        assertArrayEquals(new double[] {1.1, 1.1}, values(fit), 1e-13);
        assertEquals(2.7, fit.sumOfSquares(), 1e-13);
        assertArrayEquals(new double[] {Math.sqrt(1.35 * 0.7), Math.sqrt(1.35 / 5)}, errors(fit), 1e-13);
        // Student's t with two degrees of freedom.
        assertEquals(1.1 + 4.30265273 * Math.sqrt(0.27), fit.estimates().get(1).upper(), 1e-7);
        assertEquals(-1.5 / Math.sqrt(3.5), fit.correlations().get(0)[1], 1e-13);
    }

    @Test
    void aWeightOfTwoCountsARowTwice() {
        double[] repeated = values(fit("x,y\n0,1\n0,1\n1,3\n1,3\n1,3\n1,3\n2,2\n2,2\n3,5\n", "model: line"));
        assertArrayEquals(repeated, values(fit(FOUR_POINTS, "model: line", "weights: w")), 1e-13);
        assertArrayEquals(repeated, values(fit(FOUR_POINTS, "model: line", "sigma: 7/sqrt(w)")), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.4166170636, 9.39994", "6, 0.6084631140, 10.89270", "12, 0.6447724002, 11.48266"})
    void theFirsReachPhuasMinima(int spacing, double sum, double beta) {
        Fit fit = firs(spacing, "richards");
        assertTrue(fit.converged() && fit.warnings().isEmpty(), fit.warnings().toString());
        assertEquals(sum, fit.sumOfSquares(), 1e-10);
        assertEquals(beta, values(fit)[2], 1e-5);
        assertEquals(List.of("a", "m"), fit.linear());
    }

    @ParameterizedTest
    @ValueSource(strings = {"richards", "log(y) = log(A) - log(1 + exp(beta + K*x))/nu"})
    void theCrowdedFirsHaveNoMinimum(String model) {
        Fit fit = firs(2, model);
        assertEquals(0.5880642059, fit.sumOfSquares(), 1e-9);
        assertFalse(fit.converged());
        assertTrue(
                fit.warnings().getFirst().matches("The minimum is not attained.* beta.* K .*"),
                fit.warnings().toString());
    }

    @Test
    void aSaturationCurveThroughAStraightLineHasNoMinimum() {
        String convex = sampled(x -> 2 * x + 0.01 * x * x, grid(0, 5, 12), 0);
        Fit fit = fit(convex, "model: michaelis-menten", "positive: Km");
        assertFalse(fit.converged());
        assertTrue(
                fit.warnings().getFirst().matches("The minimum is not attained.* Vmax and Km grow.*"),
                fit.warnings().toString());
    }

    @Test
    void aParameterThatIsZeroHasItsStandardError() {
        Fit fit = fit("x,y\n-1,1\n0,0\n1,1\n0,1\n", "model: y = a*exp(b*x)", "start: a=1,b=0.5");
        assertTrue(fit.converged() && fit.warnings().isEmpty(), fit.warnings().toString());
        assertArrayEquals(new double[] {0.75, 0}, values(fit), 1e-12);
        assertArrayEquals(new double[] {Math.sqrt(0.375 / 4), Math.sqrt(0.375 / 2) / 0.75}, errors(fit), 1e-12);
    }

    @Test
    void parametersOfVeryDifferentSizesHaveTheirStandardErrors() {
        double[] plain = errors(fit(DECAY, "model: y = a*exp(-k*x)"));
        Fit scaled = fit(DECAY, "model: y = 1e-9*a*exp(-1e9*k*x)", "start: a=1e9, k=1e-9");
        assertEquals(1, errors(scaled)[0] / 1e9 / plain[0], 1e-9);
        assertEquals(1, errors(scaled)[1] * 1e9 / plain[1], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"y = a*b*exp(-k*x) + c, a and b", "y = a*exp(-k*b*x) + c, k and b", "y = a*exp(b - k*x) + c, a and b"})
    void aPairThatOnlyActsTogetherIsNamedAndTheOthersKeepTheirErrors(String model, String pair) {
        Fit fit = fit(DECAY, "model: " + model, "start: a=1,b=2,k=1,c=0");
        assertTrue(fit.converged());
        assertEquals(1, fit.warnings().size(), fit.warnings().toString());
        assertTrue(
                fit.warnings().getFirst().startsWith(pair + " cannot be told apart"),
                fit.warnings().getFirst());
        assertEquals(2, Arrays.stream(errors(fit)).filter(Double::isNaN).count());
        assertEquals(errors(fit(DECAY, "model: exponential-offset"))[0], errors(fit)[3], 1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"positive: c; c=0", "bounds: 0.1<=k<=0.5; k=0.5", "bounds: k > 1, 9>=a; k=1", "bounds: a<=2; a=2"})
    void anActiveBoundGivesTheFitWithThatValueFixed(String constraint, String value) {
        Fit bounded = fit(DECAY, "model: exponential-offset", constraint);
        Fit fixed = fit(DECAY, "model: exponential-offset", "fix: " + value);
        assertTrue(bounded.converged() && fixed.converged());
        assertArrayEquals(values(fixed), values(bounded), 1e-9);
        assertArrayEquals(errors(fixed), errors(bounded), 1e-9);
        assertEquals(
                List.of("A bound holds " + value.charAt(0) + ". The standard errors take that as fixed."),
                bounded.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "positive: a, k",
                "bounds: -1<c<1, 0<k<100",
                "solver: bfgs",
                "solver: nelder-mead",
                "start: k=900"
            })
    void whatDoesNotMoveTheMinimumChangesNoResult(String option) {
        assertArrayEquals(
                values(fit(DECAY, "model: exponential-offset")),
                values(fit(DECAY, "model: exponential-offset", option)),
                1e-9);
    }

    static Stream<Arguments> curves() {
        double[] doses = {0, 1e-9, 3e-9, 1e-8, 3e-8, 1e-7, 3e-7, 1e-6, 3e-6, 1e-5};
        return Stream.of(
                Arguments.of("logistic", grid(1950, 2020, 30), new double[] {8e6, 0.15, 1990}),
                Arguments.of("logistic", grid(0, 1, 30), new double[] {-5, -25, 0.8}),
                Arguments.of("gompertz", grid(0, 100, 25), new double[] {40, 0.08, 30}),
                Arguments.of("richards", grid(0, 60, 30), new double[] {3, -0.5, 8, -0.25}),
                Arguments.of("exponential", grid(0, 1e-6, 15), new double[] {2e-3, -3e6}),
                Arguments.of("exponential-offset", grid(100, 900, 20), new double[] {20, 70, 0.004}),
                Arguments.of("exponential-2", grid(0, 10, 80), new double[] {5, 0.3, -4, 2.5}),
                Arguments.of("exponential-3", grid(0, 20, 200), new double[] {1, 0.1, 2, 1, 4, 7}),
                Arguments.of("gaussian", grid(400, 700, 150), new double[] {1, -0.6, 656, 4}),
                Arguments.of("gaussian-2", grid(0, 10, 100), new double[] {0.1, 2, 4, 0.5, 1, 5.5, 0.7}),
                Arguments.of("gaussian-3", grid(0, 100, 120), new double[] {5, 30, 20, 2, 10, 50, 8, 50, 85, 3}),
                Arguments.of("michaelis-menten", grid(0, 2e-3, 12), new double[] {210, 6e-5}),
                Arguments.of("dose-response", doses, new double[] {5, 100, 2e-7, 1.3}),
                Arguments.of("dose-response", doses, new double[] {5, 100, 4e-8, -0.8}));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aReadyMadeModelFindsItsOwnStart(String id, double[] x, double[] exact) {
        Regression flat = new Regression(
                DataFile.parse("t", sampled(at -> 1, x, 0), Optional.empty()), Fitting.settings("model: " + id));
        ScalarFunction model = flat.model().value();
        DoubleUnaryOperator curve = at -> {
            double[] inputs = Arrays.copyOf(exact, exact.length + 1);
            inputs[exact.length] = at;
            model.evaluate(inputs, inputs);
            return "richards".equals(id) ? StrictMath.exp(inputs[0]) : inputs[0];
        };
        double size = Arrays.stream(x).map(curve).map(Math::abs).max().orElseThrow();
        Fit fit = fit(sampled(curve, x, 3e-4 * size), "model: " + id);
        assertTrue(fit.converged() && fit.warnings().isEmpty(), fit.warnings().toString());
        for (int j = 0; j < exact.length; j++) {
            assertEquals(
                    exact[j],
                    values(fit)[j],
                    Math.min(8 * errors(fit)[j], 0.1 * Math.abs(exact[j])),
                    fit.estimates().toString());
        }
    }

    @Test
    void manyRowsGiveTheMinimumOfAllOfThem() {
        String table = sampled(x -> 3 * StrictMath.exp(-0.7 * x), grid(0, 6, 12_000), 0.3);
        Fit fit = fit(table, "model: exponential", "start: k=1");
        double[] x = fit.regression().observations().predictors().getFirst();
        double[] residuals = fit.fitted();
        Vectors.subtract(residuals, fit.regression().observations().responses(), residuals);
        assertEquals(0, Vectors.dot(residuals, fit.fitted()), 1e-8);
        assertEquals(12_000 - 2, fit.degreesOfFreedom());
        assertEquals(x.length, residuals.length);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "model: logistik; x: x; did you mean logistic",
                "model: y = a*t + b; x: x; none of a, t, b is a column",
                "model: y = a*x; start: x=2; a name with a start, a bound or a fixed value is a parameter",
                "model: z = a*x; x: x; unknown column 'z'",
                "model: y = a*e^(b*x); x: x; write exp(x)",
                "model: log(y - 1) = a*x; x: x; t.csv, line 2: the model's left side is not finite for y = 1",
                "model: y = a*log(b*x); start: a=1,b=1; t.csv, line 2: the model is not finite at the start",
                "model: line; start: c=1; start: unknown parameter 'c'",
                "model: line; start: a=1,5; start: '5' is not of the form a=1.5",
                "model: line; bounds: 2<a<1; no value of a is within its bounds",
                "model: line; weights: x - 1; t.csv, line 2: the weight is -1",
                "model: line; y: x; both the response and a predictor",
                "model: line; solver: bfg; solver: unknown solver 'bfg'",
                "model: gaussian-2; x: x; 4 complete rows cannot determine 7 parameters"
            })
    void aMistakeIsNamed(String model, String option, String expected) {
        String message = complaint(FOUR_POINTS, model, option);
        assertTrue(message.toLowerCase(Locale.ROOT).contains(expected.toLowerCase(Locale.ROOT)), message);
    }

    @Test
    void aFitIsAProblemForAnySolver() {
        Spec spec = Spec.parse("fit model=richards x=t y=spacing_4")
                .with("data", Checkout.ROOT.resolve("examples/douglas-fir.csv").toString());
        for (boolean eliminate : new boolean[] {false, true}) {
            Problem problem = BuiltIns.problem(spec + " eliminate=" + eliminate);
            assertEquals(eliminate ? 2 : 4, problem.dimension());
            assertEquals(eliminate ? 0.45689572 : 0.48394984, problem.value(problem.start()), 1e-4);
            Outcome outcome = BuiltIns.solve("bfgs", problem);
            assertTrue(outcome.converged() && outcome.counts().get(Count.GRADIENT_EVALUATIONS) > 0, outcome.message());
            assertEquals(0.4166170636, outcome.best().value(), 1e-9);
        }
    }
}
