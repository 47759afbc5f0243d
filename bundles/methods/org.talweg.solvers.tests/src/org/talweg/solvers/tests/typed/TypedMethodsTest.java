package org.talweg.solvers.tests.typed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.catalog.Entry;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.typed.TypedBeta;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;
import org.talweg.testing.TestProblem;

/** Typed methods against the built-in ones, and against their formulas worked out by hand. */
class TypedMethodsTest {
    private static final String HAGER_ZHANG = """
            dy = dot(d, y);
            max(dot(y - 2*d*dot(y, y)/dy, g) / dy, -1 / (norm(d) * min(eta, norm(g_prev))))""";

    static Stream<Arguments> equivalentMethods() {
        return Stream.of(
                Arguments.of("cg-hz", "cg-formula eta=0.01 beta=\"" + HAGER_ZHANG + "\""),
                Arguments.of("cg-hz eta=1e3", "cg-formula eta=1e3 beta=\"" + HAGER_ZHANG + "\""),
                Arguments.of("cg-hs", "cg-formula"),
                Arguments.of("cg-dl t=0.3", "cg-formula beta=\"dot(g, y - t*s)/dot(d,y)\" t=0.3"),
                Arguments.of("cg-dl t=0.3", "cg-formula beta=\"dot(g, y - µ*α*d)/dot(d,y)\" µ=0.3"),
                Arguments.of("cg-prp", "cg-formula beta=\"beta = dot(g, g - g_k)/norm(g_k)²;\""),
                Arguments.of("cg-prp-plus", "cg-formula beta=\"dot(g,y)/norm(g_prev)^2\" restart=\"beta < 0\""),
                Arguments.of("cg-hs period=3", "cg-formula period=3"),
                Arguments.of("cg-dy period=3", "cg-formula beta=\"dot(g,g)/dot(d,y)\" restart=\"mod(k + 1, 3) == 0\""),
                Arguments.of("cg-hs period=n", "cg-formula restart=\"steps >= n\""),
                Arguments.of("cg-zxw3", "direction-formula"),
                Arguments.of(
                        "cg-altae3",
                        "direction-formula direction=\"dy = dot(d,y); if(dot(g,y) > 0, dot(g,y)/dy*d, 0) - g"
                                + " - y*dot(g,d)/dy\""),
                Arguments.of(
                        "cg-dy period=2",
                        "direction-formula direction=\"-g + dot(g,g)/dot(s,y)*s\" restart=\"steps == 2\""),
                Arguments.of("steepest-descent", "direction-formula direction=-g"),
                Arguments.of("steepest-descent", "direction-formula direction=g"),
                Arguments.of(
                        "lbfgs memory=1 scale=false",
                        "direction-formula direction=\"sy = dot(s,y); q = g - dot(s,g)/sy*y;"
                                + " -(q + (dot(s,g) - dot(y,q))/sy*s)\""),
                Arguments.of("bfgs", "broyden-formula"),
                Arguments.of("broyden-class phi=0.3", "broyden-formula mix=phi phi=0.3"),
                Arguments.of("bfgs-scaled", "broyden-formula scale=\"updates == 0 ? dot(s,y)/dot(y,y) : 1\""),
                Arguments.of(
                        "ssvm phi=0.4 theta=0.7 h0=1",
                        "broyden-formula scale=\"p*dot(s,Bs)/dot(s,y) + (1-p)*dot(s,y)/dot(y,Hy)\" p=0.4 mix=0.7"),
                Arguments.of("bfgs-al-bayati", "broyden-formula secant=\"dot(y,Hy)/dot(s,y)\""),
                Arguments.of("steepest-descent", "broyden-formula restart=\"k >= 0\""));
    }

    /** Keeps the table of examples in the manual true. */
    static List<Arguments> examplesOfTheManual() throws IOException {
        List<Arguments> examples = Pattern.compile("^\\| `(.+)` \\| `(\\w+-formula .+)` \\|$", Pattern.MULTILINE)
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/methods/typed.md")))
                .results()
                .map(row -> Arguments.of(row.group(1), row.group(2)))
                .toList();
        assertTrue(examples.size() >= 6, "the table of examples was not found");
        return examples;
    }

    @ParameterizedTest
    @MethodSource({"equivalentMethods", "examplesOfTheManual"})
    void aTypedMethodHasTheIteratesOfTheBuiltInOne(String builtIn, String typed) {
        for (String search : List.of(" / more-thuente c2=0.3 first=unit", " / hager-zhang c2=0.9 first=unit")) {
            for (Problem problem : List.of(
                    BuiltIns.problem("rosenbrock"), SampleProblems.convex(12, 1), SampleProblems.convex(30, 2))) {
                List<double[]> expected = Methods.iterates(builtIn + search, problem, 8);
                List<double[]> actual = Methods.iterates(typed + search, problem, 8);
                assertEquals(9, actual.size());
                for (int k = 0; k < expected.size(); k++) {
                    assertArrayEquals(expected.get(k), actual.get(k), 1e-9, search + ", iterate " + k);
                }
            }
        }
    }

    @Test
    void theSameArithmeticGivesTheSameRun() {
        String hagerZhang = "dy = dot(d,y); max((dot(y,g) - 2*(dot(y,y)/dy)*dot(d,g))/dy,"
                + " -1/(norm(d)*min(0.01, norm(g_prev))))";
        Map.of("cg-dy", "dot(g,g)/dot(d,y)", "cg-hz", hagerZhang).forEach((builtIn, beta) -> {
            for (Entry entry : BuiltIns.CATALOG.collection("mgh")) {
                Problem problem = BuiltIns.problem(entry.id());
                StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(300);
                String search = " / hager-zhang c2=0.9 first=probe";
                Outcome expected = BuiltIns.solve(builtIn + search, problem, rules);
                Outcome actual = BuiltIns.solve("cg-formula beta=\"" + beta + "\"" + search, problem, rules);
                assertEquals(expected.counts().toString(), actual.counts().toString(), entry.id());
                assertArrayEquals(expected.best().x(), actual.best().x(), entry.id());
            }
        });
    }

    /** On f = x·x from (3, −4), a step of 1/4 has g_prev = (6, −8), g = (3, −4), s = (−1.5, 2) and y = (−3, 4). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f                                  | 6.25
            f_prev + f_k                       | 50
            alpha + k + 10*n + 100*steps       | 120.25
            norm(-2*s)                         | 5
            maxnorm(-3*g)                      | 12
            maxnorm(g + 4*s) + norm(d - y)     | 9
            dot(g + d, s - y) + dot(g/2, 3*g)  | 25
            norm(g - norm(g - 2*s)*y)          | 55
            1e9 * norm(g + (1 + 2^-30)*y)      | 4.656612873077393
            2^60 * dot(g + (1 + 2^-30)*y, g + (1 + 2^-30)*y) | 25
            """)
    void theNamesMeanWhatTheySay(String formula, double value) {
        Problem bowl = new TestProblem(x -> Vectors.dot(x, x), x -> new double[] {2 * x[0], 2 * x[1]}, 3, -4);
        List<double[]> iterates =
                Methods.iterates("direction-formula direction=\"-(" + formula + ")*g\" / fixed step=0.25", bowl, 2);
        assertEquals(value, (iterates.get(1)[1] - iterates.get(2)[1]) / (0.25 * -4), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5                                                  | 0
            dot(g,y)/dot(y,g) + dot(2*g, y)                      | 1
            unused = dot(s,s) + norm(g - dot(d,d)*y); dot(g,g)   | 1
            dot(g, y - 2*d*dot(y,y)/dot(d,y)) / dot(y,d)         | 4
            norm(g - dot(d,d)*y) / norm(g - dot(d,d)*y)          | 2
            """)
    void onlyTheProductsThatAreNeededAreTaken(String beta, int passes) {
        Parameters parameters =
                Parameters.NONE.with("beta", beta).with("period", 0).with("powell", false);
        assertEquals(passes, new TypedBeta(parameters).passes());
    }

    @Test
    void aBroydenUpdateCountsItsSkipsAndRestarts() {
        Methods.assertSkipsNegativeCurvature("broyden-formula");
        StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(10);
        Problem wood = BuiltIns.problem("wood");
        for (String factor : List.of("scale=-1", "secant=0", "mix=sqrt(-1)")) {
            assertEquals(
                    9,
                    BuiltIns.solve("broyden-formula " + factor, wood, rules)
                            .counts()
                            .get(Count.SKIPPED_UPDATES));
        }
        assertEquals(
                3,
                BuiltIns.solve("broyden-formula restart=\"updates == 2\"", wood, rules)
                        .counts()
                        .get(Count.RESTARTS));
    }
}
