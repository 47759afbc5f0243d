package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;
import static org.talweg.solvers.tests.Methods.iterates;
import static org.talweg.solvers.tests.cg.BetaSteps.anySteps;
import static org.talweg.solvers.tests.cg.BetaSteps.anyWolfeSteps;
import static org.talweg.solvers.tests.cg.BetaSteps.assertDescent;
import static org.talweg.solvers.tests.cg.BetaSteps.leastDescent;
import static org.talweg.solvers.tests.cg.BetaSteps.problems;
import static org.talweg.solvers.tests.cg.BetaSteps.quadratics;
import static org.talweg.solvers.tests.cg.BetaSteps.strongWolfe;
import static org.talweg.solvers.tests.cg.BetaSteps.weakWolfe;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.descent.Step;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Run;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.solvers.cg.hybrid.AlNaemi;
import org.talweg.solvers.cg.hybrid.DaiWenHestenesStiefel;
import org.talweg.solvers.cg.hybrid.DaiWenPolakRibiere;
import org.talweg.solvers.cg.hybrid.HassanSadiqFirst;
import org.talweg.solvers.cg.hybrid.HassanSadiqSecond;
import org.talweg.solvers.cg.hybrid.IsmaelHassan;
import org.talweg.solvers.cg.hybrid.ProjectedHybrid;
import org.talweg.solvers.cg.hybrid.ScaledDaiYuan;
import org.talweg.solvers.cg.hybrid.WuZhuYin;
import org.talweg.solvers.cg.hybrid.YounisExact;
import org.talweg.solvers.cg.hybrid.YounisInexact;
import org.talweg.solvers.tests.cg.BetaSteps.RecordedStep;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The identities and bounds of the hybrid coefficients, and counterexamples to the theorems that are false. */
class HybridClaimsTest {
    private static final Parameters HASSAN_SADIQ = Parameters.NONE.with("eta", 1);

    private static BetaRule hdy(double rho) {
        return new ScaledDaiYuan(Parameters.NONE.with("rho", rho).with("fallback", false));
    }

    private static Parameters ismael(boolean clip) {
        return Parameters.NONE.with("form", "s").with("clip", clip);
    }

    private static double eta(RecordedStep at) {
        return 2 * at.decrease() + dot(at.g(), at.s()) + dot(at.gPrev(), at.s());
    }

    /** The steps that did not restart; there are at least 100. */
    private static List<RecordedStep> unrestarted(BetaRule rule, Supplier<LineSearch> search) {
        List<RecordedStep> steps = BetaSteps.of(rule, false, search, problems()).stream()
                .filter(at -> at.beta() != 0)
                .toList();
        assertTrue(steps.size() >= 100);
        return steps;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-gh",
                "cg-hpf",
                "cg-hpf switch=storey",
                "cg-fr-enr",
                "cg-fr-inr",
                "cg-hdy",
                "cg-hdy fallback=true",
                "cg-ismael-hassan",
                "cg-ismael-hassan form=d",
                "cg-hhpr",
                "cg-dhs",
                "cg-dprp"
            })
    void exactSearchesOnAQuadraticGiveLinearCgAndEndInNSteps(String solver) {
        for (int seed = 0; seed < 10; seed++) {
            int n = 2 + seed % 6;
            double[][] linear = iterates("cg-hs / near-exact", TestProblem.quadratic(n, seed), n)
                    .toArray(double[][]::new);
            List<double[]> actual = iterates(solver + " / near-exact", TestProblem.quadratic(n, seed), n);
            IntStream.range(0, n).forEach(k -> assertArrayEquals(linear[k], actual.get(k), 1e-8));
            assertEquals(0, Vectors.maxNorm(actual.get(n)), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-gh powell=false", "cg-hdy powell=false period=0", "cg-ismael-hassan period=0"})
    void exactSearchesGiveHestenesStiefelOnAnyFunction(String solver) {
        Problem wood = BuiltIns.problem("wood");
        assertArrayEquals(
                iterates("cg-hs / near-exact", wood, 6).get(6),
                iterates(solver + " / near-exact", wood, 6).get(6),
                1e-6);
    }

    /** The convergence theorems, on problems that are smooth where the runs go. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-gh",
                "cg-hpf",
                "cg-fr-enr",
                "cg-fr-inr",
                "cg-hdy",
                "cg-ismael-hassan",
                "cg-hassan-sadiq-1",
                "cg-hassan-sadiq-2",
                "cg-hhpr"
            })
    void theGradientVanishesUnderThePapersOwnSearch(String solver) {
        for (String id : List.of("probe", "rosenbrock", "wood", "beale", "helical-valley", "trigonometric")) {
            Outcome outcome = BuiltIns.solve(solver, BuiltIns.problem(id));
            assertTrue(outcome.converged(), outcome.message());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-gh", "cg-hdy", "cg-ismael-hassan", "cg-hassan-sadiq-1", "cg-hassan-sadiq-2"})
    void negativeCurvatureRestarts(String id) {
        String solver = id + " powell=false period=0 / fixed step=0.1";
        TestProblem cap = TestProblem.of(StrictMath::cos, x -> -StrictMath.sin(x), 0.1);
        assertArrayEquals(
                iterates("steepest-descent / fixed step=0.1", cap, 4).get(4),
                iterates(solver, cap, 4).get(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-hdy powell=false fallback=true", "cg-ismael-hassan u=2", "cg-hpf"})
    void restartsAfterNSteps(String solver) {
        int n = 6;
        List<double[]> x = iterates(solver + " / fixed step=0.1", BuiltIns.problem("probe"), n + 1);
        for (int k = 1; k <= n; k++) {
            double[] steepest = new double[n];
            ((Gradient) BuiltIns.problem("probe")).valueAndGradient(x.get(k), steepest);
            Vectors.combine(1, x.get(k), -0.1, steepest, steepest);
            assertEquals(k == n, Vectors.maxDistance(steepest, x.get(k + 1)) < 1e-14, "step " + k);
        }
    }

    @Test
    void alNaemiIsDaiLiaoWithTheCurvatureAlongTheStep() {
        for (RecordedStep at : unrestarted(new AlNaemi(), strongWolfe(0.5))) {
            at.assertConjugacy(-dot(at.s(), at.y()) / dot(at.s(), at.s()) * dot(at.g(), at.s()));
        }
    }

    @Test
    void alNaemiDescendsByLessThanItsTheoremSays() {
        List<RecordedStep> steps = BetaSteps.of(new AlNaemi(), true, strongWolfe(0.5), problems());
        assertDescent(1 - 1.2 * 0.5 / 1.5, steps);
        assertTrue(leastDescent(steps) < 0.8, "the paper's constant");
    }

    @Test
    void alNaemiHasNoSufficientDescentUnderAnySearch() {
        assertTrue(leastDescent(BetaSteps.of(new AlNaemi(), false, anySteps(), problems())) < 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void hdyDescendsUnderAnySearchThanksToPowellsTest(double rho) {
        assertDescent(1 - 0.3 / rho, BetaSteps.of(hdy(rho), true, anySteps(), problems()));
        assertDescent(1 - 0.3 / rho, BetaSteps.of(hdy(rho), true, strongWolfe(0.9), problems()));
    }

    @Test
    void hdyCanPointUphillWithoutPowellsTest() {
        assertTrue(leastDescent(BetaSteps.of(hdy(0.5), false, anyWolfeSteps(0.1), quadratics())) < 0);
    }

    @Test
    void hdyMeetsADaiLiaoCondition() {
        for (RecordedStep at : unrestarted(hdy(0.5), strongWolfe(0.5))) {
            at.assertConjugacy(-0.5 * Math.abs(dot(at.g(), at.y())) / dot(at.s(), at.y()) * dot(at.s(), at.g()));
        }
    }

    @Test
    void ismaelHassanUnclippedIsPerrysMethod() {
        for (RecordedStep at : unrestarted(new IsmaelHassan(ismael(false)), strongWolfe(0.5))) {
            at.assertConjugacy(-dot(at.s(), at.g()));
        }
    }

    @Test
    void ismaelHassanRunsFromHestenesStiefelToTheDivisorEta() {
        unrestarted(new IsmaelHassan(ismael(true).with("u", 1)), strongWolfe(0.5))
                .forEach(at -> at.assertConjugacy(0));
        for (RecordedStep at : unrestarted(new IsmaelHassan(ismael(true).with("u", 0)), strongWolfe(0.5))) {
            double alpha = Vectors.norm(at.s()) / Vectors.norm(at.d());
            // s = x_{k+1} − x_k carries the rounding of x.
            double rounding = 1e-15 * (Vectors.norm(at.g()) + Vectors.norm(at.gPrev()));
            assertEquals(eta(at), alpha * dot(at.y(), at.g()) / at.beta(), 1e-7 * dot(at.s(), at.y()) + rounding);
        }
    }

    @Test
    void ismaelHassanRestartsRatherThanDivideByRoundingError() {
        BetaRule rule = new IsmaelHassan(ismael(true).with("u", 0));
        BetaSteps.of(rule, false, strongWolfe(0.5), quadratics()).forEach(at -> assertEquals(0, at.beta()));
    }

    @Test
    void ismaelHassanDescendsOnConvexFunctionsUnlessClipped() {
        List<Problem> convex = new ArrayList<>(quadratics());
        convex.add(BuiltIns.problem("probe"));
        List<RecordedStep> steps = BetaSteps.of(new IsmaelHassan(ismael(true)), false, strongWolfe(0.9), convex);
        List<RecordedStep> inside = steps.stream()
                .filter(at -> {
                    double yg = dot(at.y(), at.g());
                    double sy = dot(at.s(), at.y());
                    double u = (yg * sy / (yg - dot(at.s(), at.g())) - eta(at)) / (sy - eta(at));
                    return u > 0 && u < 1;
                })
                .toList();
        assertTrue(inside.size() > 50);
        assertDescent(1, inside);
        assertTrue(leastDescent(steps) < 0);
    }

    @Test
    void hassanSadiqMeetTheirConjugacyConditions() {
        ToDoubleFunction<RecordedStep> first = at -> {
            double w = dot(at.s(), at.y()) / (dot(at.y(), at.y()) + dot(at.s(), at.y()));
            assertTrue(w > 0 && w < 1);
            return -w * dot(at.g(), at.y());
        };
        for (RecordedStep at : unrestarted(new HassanSadiqFirst(HASSAN_SADIQ), strongWolfe(0.9))) {
            at.assertConjugacy(first.applyAsDouble(at));
        }
        for (RecordedStep at : unrestarted(new HassanSadiqSecond(HASSAN_SADIQ), strongWolfe(0.9))) {
            at.assertConjugacy(first.applyAsDouble(at) + dot(at.g(), at.s()));
        }
    }

    @Test
    void hassanSadiqCoincideUnderExactSearchesButDoNotEndInNSteps() {
        for (int n = 3; n < 8; n++) {
            double[] first = iterates("cg-hassan-sadiq-1 / near-exact", TestProblem.quadratic(n, n), n)
                    .get(n);
            assertArrayEquals(
                    first,
                    iterates("cg-hassan-sadiq-2 / near-exact", TestProblem.quadratic(n, n), n)
                            .get(n),
                    1e-8);
            assertTrue(Vectors.maxNorm(first) > 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9})
    void theFirstOfHassanSadiqDescends(double c2) {
        assertDescent(
                1 - 1.2 * c2 / (1 + c2),
                BetaSteps.of(new HassanSadiqFirst(HASSAN_SADIQ), true, strongWolfe(c2), problems()));
    }

    @Test
    void theSecondOfHassanSadiqNeedsTheSafeguard() {
        // The term in g·s grows with α, so it takes a flat function.
        List<Problem> flat = IntStream.range(0, 20)
                .mapToObj(seed -> BetaSteps.diagonal(6, seed, 1e-4))
                .toList();
        assertTrue(leastDescent(BetaSteps.of(new HassanSadiqSecond(HASSAN_SADIQ), true, anyWolfeSteps(0.1), flat)) < 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.1, 3, 10})
    void hhprIsBoundedAndDescendsUnderAnySearch(double gamma) {
        BetaRule rule = new WuZhuYin(Parameters.NONE.with("gamma", gamma).with("absolute", false));
        List<RecordedStep> steps = BetaSteps.of(rule, false, anySteps(), problems());
        assertDescent(1 - 2 / gamma, steps);
        for (RecordedStep at : steps) {
            assertTrue(at.beta() >= 0 && at.beta() <= 2 * dot(at.g(), at.g()) / dot(at.gPrev(), at.gPrev()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 2, 10})
    void daiAndWensRulesDescend(double mu) {
        Parameters parameters = Parameters.NONE.with("mu", mu);
        assertDescent(1 - 1 / mu, BetaSteps.of(new DaiWenPolakRibiere(parameters), false, anySteps(), problems()));
        assertDescent(
                1 - 1 / mu, BetaSteps.of(new DaiWenHestenesStiefel(parameters), false, weakWolfe(0.9), problems()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"printed", "storey"})
    void hpfHasTheSlopeOfSteepestDescentAndAtMostFletcherReevesBeta(String kind) {
        List<Double> shares = new ArrayList<>();
        for (Problem problem : problems()) {
            DirectionRule rule =
                    new ProjectedHybrid(Parameters.NONE.with("switch", kind).with("zeta", 1e-16));
            BetaSteps.run(
                    new DirectionRule() {
                        @Override
                        public void prepare(Run run) {
                            rule.prepare(run);
                        }

                        @Override
                        public void next(Step step, double[] next) {
                            rule.next(step, next);
                            double[] g = step.gradient();
                            assertEquals(-dot(g, g), dot(g, next), 1e-9 * Vectors.norm(g) * Vectors.norm(next));
                            if (next.length <= 2 || step.stepsSinceRestart() > 0) {
                                shares.add(shareOfFletcherReeves(step, next));
                            }
                        }
                    },
                    anySteps().get(),
                    problem);
        }
        DoubleSummaryStatistics range =
                shares.stream().mapToDouble(share -> share).summaryStatistics();
        assertTrue(range.getMin() > -1e-9 && range.getMin() < 0.5, range.toString());
        assertEquals(1, range.getMax(), 1e-6);
    }

    /** β / β_FR, from d⁺ + g = β p. */
    private static double shareOfFletcherReeves(Step step, double[] next) {
        double[] g = step.gradient();
        double[] p = new double[g.length];
        double[] sum = new double[g.length];
        Vectors.combine(1, step.direction(), -dot(g, step.direction()) / dot(g, g), g, p);
        Vectors.combine(1, next, 1, g, sum);
        return dot(sum, p) / dot(p, p) * dot(step.previousGradient(), step.previousGradient()) / dot(g, g);
    }

    @Test
    void hpfPaysForAGradientOnlyWhenTheNormHasRisen() {
        StoppingRules five = StoppingRules.DEFAULT.withMaxIterations(5);
        ToLongFunction<String> gradients = method ->
                BuiltIns.solve(method, BuiltIns.problem("probe"), five).counts().get(Count.GRADIENT_EVALUATIONS);
        assertEquals(6, gradients.applyAsLong("cg-hpf / fixed step=0.2"));
        assertEquals(6, gradients.applyAsLong("cg-hpf switch=storey / fixed step=0.6"));
        assertTrue(gradients.applyAsLong("cg-hpf / fixed step=0.6") >= 8);
    }

    @Test
    void hpfDoesNotRestartInTwoVariables() {
        Outcome outcome = BuiltIns.solve("cg-hpf", BuiltIns.problem("rosenbrock"));
        assertTrue(outcome.converged());
        assertEquals(0, outcome.counts().get(Count.RESTARTS));
    }

    @Test
    void younisInexactTestNeverFires() {
        BetaRule rule = new YounisInexact(Parameters.NONE.with("kappa", 0.125));
        for (RecordedStep at : BetaSteps.of(rule, false, anySteps(), problems())) {
            assertEquals(dot(at.g(), at.g()) / dot(at.gPrev(), at.gPrev()), at.beta());
        }
    }

    @Test
    void younisExactTestFiresOnlyAfterAnOvershootAndDoesNotEnsureDescent() {
        List<RecordedStep> steps =
                BetaSteps.of(new YounisExact(Parameters.NONE.with("kappa", 0.125)), false, anySteps(), problems());
        assertTrue(steps.stream().anyMatch(at -> at.beta() == 0));
        assertFalse(steps.stream().anyMatch(at -> at.beta() == 0 && dot(at.g(), at.d()) <= 0));
        assertTrue(leastDescent(steps) < 0);
        assertDescent(
                0, steps.stream().filter(at -> Vectors.norm(at.gPrev()) > 0.125).toList());
    }

    /** g_0 = scale (1, 0) and g_1 = scale (−0.5, 1); d_1 is given in units of the scale. */
    @ParameterizedTest
    @CsvSource({"cg-fr-enr, 1, 0.5", "cg-fr-inr, 1, -0.75", "cg-fr-enr, 0.125, -0.75"})
    void younisExactTestDependsOnTheScaleOfF(String id, double scale, double expected) {
        TestProblem problem = new TestProblem(
                x -> scale * (x[0] + 0.75 * x[0] * x[0] - x[0] * x[1] + x[1] * x[1]),
                x -> new double[] {scale * (1 + 1.5 * x[0] - x[1]), scale * (2 * x[1] - x[0])},
                0,
                0);
        List<double[]> x = iterates(id + " / fixed step=" + 1 / scale, problem, 2);
        assertArrayEquals(new double[] {-1 + expected, -1}, x.get(2), 1e-15);
    }
}
