package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.talweg.catalog.Spec;
import org.talweg.core.descent.BetaRule;
import org.talweg.core.descent.ConjugateGradient;
import org.talweg.core.descent.DescentSolver;
import org.talweg.core.descent.DirectionRule;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Records what a β rule proposes on real runs, before the safeguard against an uphill direction can hide it. */
final class BetaSteps {
    /** One step, with g = g_{k+1}, gPrev = g_k and decrease = f_k − f_{k+1}. */
    record RecordedStep(double[] g, double[] gPrev, double[] d, double[] s, double[] y, double decrease, double beta) {
        /** −g + β d. */
        double[] next() {
            double[] next = new double[g.length];
            Vectors.combine(-1, g, beta, d, next);
            return next;
        }

        /** The c of g·d⁺ = −c g·g. */
        double descent() {
            return -dot(g, next()) / dot(g, g);
        }

        /** Asserts y·d⁺ = expected, relative to the terms that make it up. */
        void assertConjugacy(double expected) {
            double scale = Vectors.norm(y) * (Vectors.norm(g) + Math.abs(beta) * Vectors.norm(d)) + Math.abs(expected);
            Assertions.assertEquals(expected, dot(y, next()), 1e-7 * scale);
        }
    }

    private BetaSteps() {}

    static Supplier<LineSearch> strongWolfe(double c2) {
        return () -> withDefaults("strong-wolfe", c2);
    }

    static Supplier<LineSearch> weakWolfe(double c2) {
        return () -> withDefaults("weak-wolfe", c2);
    }

    /** No search at all: from a twentieth to three times the Newton step along the line, at random. */
    static Supplier<LineSearch> anySteps() {
        return randomMultipleOfNewtonStep(0.05, 3);
    }

    /** A random strong Wolfe step on a quadratic, where a search that interpolates would be exact. */
    static Supplier<LineSearch> anyWolfeSteps(double c2) {
        return randomMultipleOfNewtonStep(1 - c2, 1 + c2);
    }

    /** Convex quadratics, every second one badly scaled. */
    static List<Problem> quadratics() {
        return IntStream.range(0, 100)
                .<Problem>mapToObj(seed ->
                        seed % 2 == 0 ? TestProblem.quadratic(2 + seed % 9, seed) : diagonal(2 + seed % 9, seed, 1))
                .toList();
    }

    /** The quadratics, and smooth problems that are not. */
    static List<Problem> problems() {
        return Stream.concat(
                        quadratics().stream(),
                        Stream.of(
                                        "probe",
                                        "rosenbrock",
                                        "wood",
                                        "beale",
                                        "helical-valley",
                                        "powell-singular",
                                        "trigonometric")
                                .map(BuiltIns::problem))
                .toList();
    }

    /** The steps on which the rule was asked for β; there are at least 100. */
    static List<RecordedStep> of(BetaRule rule, boolean powell, Supplier<LineSearch> search, List<Problem> problems) {
        List<RecordedStep> recorded = new ArrayList<>();
        BetaRule recorder = step -> {
            double beta = rule.beta(step);
            recorded.add(new RecordedStep(
                    step.gradient().clone(),
                    step.previousGradient().clone(),
                    step.direction().clone(),
                    step.displacement().clone(),
                    step.gradientChange().clone(),
                    step.previousValue() - step.value(),
                    beta));
            return beta;
        };
        for (Problem problem : problems) {
            run(new ConjugateGradient(recorder, 0, powell), search.get(), problem);
        }
        assertTrue(recorded.size() >= 100, recorded.size() + " steps");
        return recorded;
    }

    /** Stops early enough that rounding has not yet spoilt s and y. */
    static Outcome run(DirectionRule rule, LineSearch search, Problem problem) {
        Outcome outcome = new Referee(
                        StoppingRules.DEFAULT.withGradientTolerance(1e-3).withMaxIterations(60))
                .run(new DescentSolver(rule, search), problem);
        Assertions.assertNotEquals(Reason.ERROR, outcome.reason(), outcome.message());
        return outcome;
    }

    /** The least c of g·d⁺ = −c g·g. */
    static double leastDescent(List<RecordedStep> steps) {
        return steps.stream().mapToDouble(RecordedStep::descent).min().orElseThrow();
    }

    static void assertDescent(double c, List<RecordedStep> steps) {
        assertTrue(leastDescent(steps) >= c - 1e-9, leastDescent(steps) + " < " + c);
    }

    private static Supplier<LineSearch> randomMultipleOfNewtonStep(double least, double most) {
        Random random = new Random(1);
        return () -> line -> SearchResult.found(
                random.nextDouble(least, most) * Math.abs(line.origin().slope() / line.curvature()));
    }

    /** The search as the catalogue makes it, so that its other parameters have their defaults. */
    private static LineSearch withDefaults(String id, double c2) {
        List<LineSearch> made = new ArrayList<>();
        Spec search = Spec.parse(id + " noise=0 first=length c2=" + c2);
        BuiltIns.CATALOG.solver(Spec.parse("cg-fr"), Optional.of(search), 2).create(created -> {
            made.add(created);
            return created;
        });
        return made.getFirst();
    }

    /** Curvatures from scale/100 to 100 scale, with a first gradient that does not depend on the scale. */
    static Problem diagonal(int n, long seed, double scale) {
        Random random = new Random(seed);
        double[] weights = random.doubles(n, -2, 2)
                .map(power -> scale * StrictMath.pow(10, power))
                .toArray();
        UnaryOperator<double[]> gradient =
                x -> IntStream.range(0, n).mapToDouble(i -> weights[i] * x[i]).toArray();
        return new TestProblem(
                x -> dot(x, gradient.apply(x)) / 2,
                gradient,
                random.doubles(n, -3 / scale, 3 / scale).toArray());
    }
}
