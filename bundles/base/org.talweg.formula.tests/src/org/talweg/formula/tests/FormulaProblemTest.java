package org.talweg.formula.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Spec;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.formula.FormulaProblem;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Node;
import org.talweg.formula.graph.Translator;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.FormulaException;
import org.talweg.formula.syntax.Op;
import org.talweg.formula.syntax.Parser;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Mutations;

/** Formulas as problems: their variables, their loops and all their derivatives. */
class FormulaProblemTest {
    /** An n of 0 asks for no size. */
    private static FormulaProblem problem(String text, int n) {
        Parameters parameters = Parameters.NONE.with("f", text);
        return new FormulaProblem(n > 0 ? parameters.with("n", n) : parameters);
    }

    private static double[] gradient(Problem problem, double... x) {
        double[] gradient = new double[x.length];
        Arrays.fill(gradient, Double.NaN);
        assertEquals(
                problem.value(x), problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient));
        return gradient;
    }

    private static double[] hessian(FormulaProblem problem, double... x) {
        double[] hessian = new double[x.length * x.length];
        problem.hessian(x, hessian);
        return hessian;
    }

    private static double[] residuals(Problem problem, double[] x) {
        Residuals source = problem.ability(Residuals.class).orElseThrow();
        double[] residuals = new double[source.residualCount()];
        source.residuals(x, residuals);
        return residuals;
    }

    /** Compares a matrix, row by row, with central differences of the function whose Jacobian it is. */
    private static void assertDerivative(
            Function<double[], double[]> function, double[] x, double[] matrix, String text) {
        double h = 1e-6;
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] = x[j] + h;
            double[] above = function.apply(moved);
            moved[j] = x[j] - h;
            double[] below = function.apply(moved);
            for (int i = 0; i < above.length; i++) {
                double exact = matrix[i * x.length + j];
                assertTrue(Double.isFinite(exact), text);
                assertEquals(
                        (above[i] - below[i]) / (2 * h),
                        exact,
                        1e-6 * (1 + Math.abs(exact) + Math.abs(above[i])),
                        text);
            }
        }
    }

    private static void assertAllDerivatives(FormulaProblem problem, double[] x, String text) {
        int n = x.length;
        assertDerivative(point -> new double[] {problem.value(point)}, x, gradient(problem, x), text);
        double[] hessian = hessian(problem, x);
        assertDerivative(point -> gradient(problem, point), x, hessian, text);
        double[] v = new Random(n).doubles(n).toArray();
        double[] expected = new double[n];
        double[] product = new double[n];
        Vectors.multiplyTransposed(hessian, v, expected);
        problem.hessianTimes(x, v, product);
        assertArrayEquals(expected, product, 1e-11 * (1 + Vectors.maxNorm(hessian)), text);
        problem.ability(Jacobian.class).ifPresent(source -> {
            double[] r = residuals(problem, x);
            assertEquals(problem.value(x), Vectors.dot(r, r), 1e-13 * problem.value(x), text);
            double[] jacobian = new double[r.length * n];
            source.jacobian(x, jacobian);
            assertDerivative(point -> residuals(problem, point), x, jacobian, text);
        });
    }

    /** Finds the value with no loops and no bytecode, by folding constants. */
    private static final class Unrolled extends Translator {
        private final Map<String, Node> indices = new HashMap<>();
        private final double[] x;

        Unrolled(double[] x) {
            super(new Graph(), Map.of());
            this.x = x;
        }

        @Override
        protected Node name(Expression.Name name) {
            return graph.constant(
                    "n".equals(name.name()) ? x.length : x[name.name().charAt(1) - '1']);
        }

        @Override
        protected Node index(Expression.Index index) {
            return indices.get(index.name());
        }

        @Override
        protected Node subscript(Expression.Subscript subscript) {
            int index = (int) translate(subscript.index()).value();
            return graph.constant(index > x.length ? Double.NaN : x[index - 1]);
        }

        @Override
        protected Node reduction(Expression.Reduction reduction) {
            Node result = graph.constant(reduction.product() ? 1 : 0);
            for (double i = translate(reduction.first()).value();
                    i <= translate(reduction.last()).value();
                    i++) {
                indices.put(reduction.index(), graph.constant(i));
                result = graph.apply(reduction.product() ? Op.MULTIPLY : Op.ADD, result, translate(reduction.body()));
            }
            return result;
        }
    }

    @Test
    void randomFormulasAgreeWithUnrollingAndWithDifferences() {
        RandomFormulas formulas = new RandomFormulas(1);
        Random random = new Random(2);
        int sumsOfSquares = 0;
        for (int trial = 0; trial < 250; trial++) {
            String text = formulas.next();
            double[] x = random.doubles(3 + trial % 3, -1, 1).toArray();
            FormulaProblem problem = problem(text, x.length);
            assertEquals(new Unrolled(x).translate(Parser.parse(text)).value(), problem.value(x), 0, text);
            assertAllDerivatives(problem, x, text);
            sumsOfSquares += problem.ability(Jacobian.class).isPresent() ? 1 : 0;
        }
        assertTrue(sumsOfSquares > 50, "only " + sumsOfSquares);
    }

    @Test
    void mutatedFormulasEndInAResultOrAClearError() {
        RandomFormulas formulas = new RandomFormulas(3);
        Random random = new Random(4);
        List<String> words = List.of(
                "0",
                "1e9",
                "-",
                "n",
                "i0",
                "y",
                "[",
                ")",
                "..",
                "^",
                "nan",
                "inf",
                "²",
                "\0",
                "𝑥",
                "\uD835",
                "sum(",
                ".5",
                "x[0]",
                "x",
                "?",
                ",",
                "=",
                "99999999999",
                " and ",
                "\n");
        int results = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String text = Mutations.of(formulas.next(), random, words);
            try {
                FormulaProblem problem = problem(text, 4);
                if (problem.dimension() < 100) {
                    double[] x = problem.start();
                    gradient(problem, x);
                    hessian(problem, x);
                    problem.ability(Residuals.class).ifPresent(source -> residuals(problem, x));
                }
                results++;
            } catch (FormulaException e) {
                assertTrue(e.position() <= text.length() && e.getMessage().contains("column "), e.getMessage());
            }
        }
        assertTrue(results > 25 && results < 1000, "results: " + results);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            extended-rosenbrock; sum(i = 1..n/2, 100*(x[2*i] - x[2*i-1]^2)^2 + (1 - x[2*i-1])^2)
            trigonometric; sum(i = 1..n, (n - sum(j = 1..n, cos(x[j])) + i*(1 - cos(x[i])) - sin(x[i]))^2)
            brown-almost-linear; sum(i = 1:n-1, (x(i) + sum(j = 1:n, x(j)) - n - 1)^2) + (prod(j = 1:n, x(j)) - 1)^2
            broyden-tridiagonal; sum(i=1..n, ((3-2*x[i])*x[i] - if(i>1, x[i-1], 0) - 2*(i==n ? 0 : x[i+1]) + 1)^2)
            broyden-banded; sum(i=1..n, (x[i]*(2+5*x[i]^2)+1 - sum(j=max(1,i-5)..min(n,i+1), (j≠i)*x[j]*(1+x[j])))^2)
            penalty-1; 1e-5*sum(i = 0..n-1, (x[i] - 1)^2) + (sum(i = 0..n-1, x[i]^2) - 1/4)^2
            """)
    void agreesWithTheBuiltInProblem(String id, String text) {
        int n = 8;
        Problem builtIn =
                BuiltIns.CATALOG.problem(Spec.parse(id), OptionalLong.of(n)).create();
        FormulaProblem problem = problem(text, n);
        double[] x = new Random(5).doubles(n, -1, 1).toArray();
        assertEquals(builtIn.value(x), problem.value(x), 1e-11);
        assertArrayEquals(gradient(builtIn, x), gradient(problem, x), 1e-11);
        assertArrayEquals(sizes(residuals(builtIn, x)), sizes(residuals(problem, x)), 1e-12);
        assertAllDerivatives(problem, x, text);
    }

    private static double[] sizes(double[] residuals) {
        return Arrays.stream(residuals).map(Math::abs).sorted().toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3*b + 2*a + n; 0; 3, 2, 1
            2*x2 + x1 + 10*x10; 0; 1, 2, 0, 0, 0, 0, 0, 0, 0, 10
            5*y + 2*x[2] + x_1 + 7*z + 3*x₃; 0; 5, 1, 2, 3, 7
            2*x[1] + x[0]; 0; 1, 2
            2*b[2] + b1; 0; 1, 2
            sum(i = 1..3, i*x[i]); 0; 1, 2, 3
            sum(i = -1..1, (i + 2)*t); 0; 6
            sum(i = 1..n, i*x[i] - y[i]) + 9*a + 7*c[2]; 7; 1, 2, -1, -1, 9, 0, 7
            sum(i = 2..n, x[i]) + if(n > 5, x[6], 0) + sum(i = 9..1, x[99]); 3; 0, 1, 1
            sum(i = 1..n, if(i > 1 and x[i-1] < 9, x[i-1], 0)); 3; 1, 1, 0
            sum(i = 1..n, if(i == n or x[i+1] > 9, 0, sum(j = 1..2, x[i+1]))); 3; 0, 2, 2
            """)
    void variablesAreInOrderOfAppearanceOrOfIndex(String text, int n, String slopes) {
        FormulaProblem problem = problem(text, n);
        assertArrayEquals(Numbers.parseList(slopes), gradient(problem, problem.start()), 0);
    }

    @Test
    void productsDifferentiateAtZeroFactors() {
        FormulaProblem product = problem("prod(i = 1..n, x[i])", 3);
        assertArrayEquals(new double[] {0, 6, 0}, gradient(product, 2, 0, 3), 0);
        assertArrayEquals(new double[] {0, 3, 0, 3, 0, 2, 0, 2, 0}, hessian(product, 2, 0, 3), 0);
        assertArrayEquals(new double[] {0, 0, 0}, gradient(product, 0, 0, 3), 0);
        assertArrayEquals(new double[] {0, 3, 0, 3, 0, 0, 0, 0, 0}, hessian(product, 0, 0, 3), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (x - 1)^2 + 2*y*y + x^4/3 + y^20 + 5; 5
            sum(i = 1..4, (i - 1)*(x - i*y)^2); 4
            sum(i = 1..4, (i - 2)*(x - i*y)^2); 0
            x^2 - y^2; 0
            x^2 + y^2 + -1; 0
            x^2 + y; 0
            x*y^2; 0
            x^2 + y^3; 0
            prod(i = 1..2, (x - i*y)^2); 0
            """)
    void onlyASumOfSquaresHasResiduals(String text, int count) {
        FormulaProblem problem = problem(text, 0);
        assertEquals(
                count,
                problem.ability(Residuals.class).map(Residuals::residualCount).orElse(0));
        assertAllDerivatives(problem, new double[] {0.3, -0.9}, text);
    }

    @ParameterizedTest
    @CsvSource({"(x - 3)^2, 0", "x - log(x) + x^2, 1", "(x*y - 2)^2, 1", "-log(x) - log(1 - x), 0.5", "log(x - 5), 10"})
    void theDefaultStartIsOneFromWhichAMethodCanMove(String text, double start) {
        assertEquals(start, problem(text, 0).start()[0]);
    }

    @Test
    void aLoopTooLongForOneMethodAndAFlatSumOfThousandsOfTermsWork() {
        String body = IntStream.range(0, 300)
                .mapToObj(k -> "(sin(x[i]+" + k + ")*x[1])^2")
                .collect(Collectors.joining("+"));
        assertAllDerivatives(problem("sum(i = 1..n, " + body + ")", 3), new double[] {0.1, 0.2, 0.3}, "long term");
        int n = 10_000;
        FormulaProblem flat = problem(
                IntStream.rangeClosed(1, n)
                        .mapToObj(k -> "(x" + k + "-" + k + ")^2")
                        .collect(Collectors.joining(" + ")),
                0);
        assertArrayEquals(
                IntStream.rangeClosed(1, n).mapToDouble(k -> -2 * k).toArray(), gradient(flat, new double[n]));
        assertEquals(-n, residuals(flat, new double[n])[n - 1]);
    }

    @Test
    void anInnerSumThatIgnoresTheOuterIndexRunsOnce() {
        int n = 100_000;
        double[] x = new double[n];
        x[0] = n;
        assertEquals(
                n * (n - 1.0),
                problem("sum(i = 1..n, (x[i] - sum(j = 1..n, x[j])/n)^2)", n).value(x));
    }

    @Test
    void sumsMayBeNestedAsDeepAsBrackets() {
        int depth = Parser.DEEPEST - 1;
        String sums = IntStream.rangeClosed(1, depth)
                .mapToObj(k -> "sum(i%s = i%s..1, ".formatted(k, k - 1))
                .collect(Collectors.joining());
        String text = sums.replace("i0", "1") + "x[i" + depth + "]^2" + ")".repeat(depth);
        assertAllDerivatives(problem(text, 0), new double[] {3}, "deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sum(i = 1..n, x[i+1]); 4; 14; reaches x[5], but x has n = 4
            sum(i = 1..n, x[i] - x[i-1]); 4; 21; reaches x[0]
            sum(i = 1..n, x[i-2]); 4; 14; reaches x[-1]
            sum(i = 1..n, x[i/2]); 4; 14; reaches x[0.5]
            sum(i = 1..n/2, x[i]); 5; 11; 2.5
            sum(i = 1..nan, x[i]); 0; 11; not a whole number
            sum(i = 1..n, x[i]); 0; 11; --n
            sum(i = 1..n, x[i]*y[i]) + a; 4; 11; 2n + 1 variables
            sum(i = 1..m, x[i]); 4; 11; a range may use only
            sum(i = 1..n, x[j]); 4; 16; an index may use only
            sum(i = 1..3, x[i]) + i; 0; 22; outside its sum
            x[1] + x; 0; 7; has an index elsewhere
            x[1e10]; 0; 0; whole number
            a*e^-x; 0; 2; exp(x)
            1 + 2; 0; 0; no variable
            sum(i = 1..1e18, x); 0; 11; must lie within
            sum(i = 1..1e9, x*i); 0; 0; 1e9 operations
            sum(i = 1..n, sum(j = 1..n, x[i]*x[j])); 100000; 14; 1e9 operations
            sum(i = 1..8e7, sin(sin(a*i)) + sin(sin(b*i)) + sin(sin(c*i))); 0; 0; 1e9 operations
            prod(i = 1..2e7, x); 0; 0; factors of products
            """)
    void aMistakeOrTooMuchWorkIsRefusedWithItsPlace(String text, int n, int position, String advice) {
        FormulaException error = assertThrows(FormulaException.class, () -> problem(text, n));
        assertEquals(position, error.position(), error.getMessage());
        assertTrue(error.reason().contains(advice), error.getMessage());
    }

    @Test
    void theNumberOfSumsIsLimited() {
        assertEquals(1, problem("sum(i=1..2, x*i) + ".repeat(1000) + "x", 0).dimension());
        assertThrows(FormulaException.class, () -> problem("sum(i=1..2, x*i) + ".repeat(1001) + "x", 0));
    }
}
