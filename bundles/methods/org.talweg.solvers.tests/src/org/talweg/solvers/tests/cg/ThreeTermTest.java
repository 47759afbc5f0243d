package org.talweg.solvers.tests.cg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.core.math.Vectors.dot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Parameters;
import org.talweg.core.math.Vectors;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.core.search.Line;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;
import org.talweg.linesearch.steprules.ClippedCubic;
import org.talweg.solvers.cg.preconditioned.SamplingPcg;
import org.talweg.solvers.tests.Methods;
import org.talweg.solvers.tests.SampleProblems;
import org.talweg.solvers.tests.Trajectory;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** The claims of Al-Bayati and Hassen (2001) and of Al-Bayati and Sharif (2012). */
class ThreeTermTest {
    private static final Parameters CUBIC = Parameters.NONE
            .with("c1", 1e-4)
            .with("c2", 0.1)
            .with("noise", 0.0)
            .with("phi1", 0.01)
            .with("phi2", 0.9)
            .with("longest", 1000.0)
            .with("first", "unit")
            .with("max-trials", 60);

    /** The steps that the clipped cubic search tries on (α − minimiser)², the accepted one last. */
    private static double[] trials(double minimiser) {
        List<Double> tried = new ArrayList<>();
        SearchResult result = new ClippedCubic(CUBIC).search(new Line() {
            @Override
            public Trial origin() {
                return new Trial(0, minimiser * minimiser, -2 * minimiser);
            }

            @Override
            public Trial trial(double alpha) {
                tried.add(alpha);
                return new Trial(alpha, (alpha - minimiser) * (alpha - minimiser), 2 * (alpha - minimiser));
            }
        });
        assertEquals(SearchResult.found(tried.getLast()), result);
        return tried.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "9; 9 11 13 15 17 21 25 29 33 41",
                "8; 9 11 13 15 17 21 25 29 33 41",
                "2; 3 5 9 17 33",
                "6; 7 9 11 13 17 21 25 33 41",
                "1; ''"
            })
    void theSamplingIndices(int m, String expected) {
        SamplingPcg rule = new SamplingPcg(Parameters.NONE.with("m", m).with("period", 99));
        assertEquals(
                expected,
                IntStream.rangeClosed(1, 41)
                        .filter(rule::samples)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void samplingDirectionsAreConjugateAtAnyStepExceptAtTheSamplingIndices() {
        for (int seed = 0; seed < 10; seed++) {
            String method = "pcg-sampling m=4 / strong-wolfe c2=0.3";
            Trajectory path = Trajectory.of(method, SampleProblems.convex(20, seed), 5);
            for (int j = 2; j <= 5; j++) {
                assertEquals(
                        j != 5, Math.abs(Trajectory.cosine(path.s(j - 1), path.y(j - 2))) < 1e-10, seed + ", " + j);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg-zxw3", "cg-altae3", "cg-sharif3", "cg-sharif3 restart=false"})
    void theSlopeIsKnownAtAnyStep(String method) {
        Set<Boolean> signs = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            double alpha = seed % 2 == 0 ? 0.05 : 0.2;
            Trajectory path = Trajectory.of(method + " / fixed step=" + alpha, SampleProblems.convex(6, seed), 6);
            for (int k = 0; k < 5; k++) {
                double[] g = path.g(k + 1);
                double[] s = path.s(k);
                double[] y = path.y(k);
                boolean truncates = method.matches("cg-altae3|.*false") && dot(g, y) < 0;
                double slope = -dot(g, g) - (truncates ? dot(g, y) * dot(g, s) / dot(s, y) : 0);
                double gamma = method.startsWith("cg-sharif3") ? dot(s, y) / dot(y, y) : 1;
                assertEquals(1, dot(g, path.s(k + 1)) / (alpha * gamma * (slope < 0 ? slope : -dot(g, g))), 1e-9);
                signs.add(dot(g, y) < 0);
            }
        }
        assertEquals(Set.of(true, false), signs);
    }

    @Test
    void theScaleChangesOnlyTheFirstTrial() {
        for (int seed = 0; seed < 5; seed++) {
            String search = " / strong-wolfe first=length c2=0.5";
            assertArrayEquals(
                    Methods.iterates("cg-altae3" + search, SampleProblems.convex(6, seed), 6)
                            .get(6),
                    Methods.iterates("cg-sharif3 restart=false" + search, SampleProblems.convex(6, seed), 6)
                            .get(6),
                    1e-10);
        }
    }

    @Test
    void aLargeGradientRestarts() {
        StoppingRules rules = StoppingRules.DEFAULT.withMaxIterations(4);
        for (String omega : List.of("1e-4", "1e-20")) {
            Outcome outcome =
                    BuiltIns.solve("cg-sharif3 omega=" + omega + " / near-exact", TestProblem.quadratic(6, 1), rules);
            assertEquals("1e-4".equals(omega) ? 0 : 3, outcome.counts().get(Count.RESTARTS));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rosenbrock", "wood", "beale", "helical-valley"})
    void theGradientVanishesAndTheSquaredStepsAreSummable(String id) {
        Outcome outcome = BuiltIns.solve("cg-sharif3", BuiltIns.problem(id));
        assertTrue(outcome.converged(), outcome.message());
        Trajectory path = Trajectory.of(
                "cg-sharif3", BuiltIns.problem(id), (int) outcome.counts().iterations());
        for (int k = 0; k < path.steps(); k++) {
            double fall = path.values().get(k) - path.values().get(k + 1);
            assertTrue(fall >= 1e-4 * dot(path.s(k), path.s(k)), "step " + k);
            assertTrue(Math.abs(dot(path.g(k + 1), path.s(k))) <= -0.1 * dot(path.g(k), path.s(k)), "step " + k);
        }
    }

    @Test
    void theCubicStepsAreClipped() {
        assertArrayEquals(new double[] {1, 0.5}, trials(0.5), 1e-12);
        assertArrayEquals(new double[] {1, 0.01, 0.001}, trials(0.001), 1e-12);
        assertArrayEquals(new double[] {1, 0.9}, trials(0.905), 1e-12);
        assertArrayEquals(new double[] {1, 100, 500}, trials(500), 1e-6);
        assertArrayEquals(new double[] {1, 100, 1000}, trials(1e5), 1e-12);
    }

    @Test
    void noStepIsLongerThanTheLongest() {
        Trajectory path = Trajectory.of("cg-zxw3 / sharif-cubic longest=0.25", TestProblem.quadratic(6, 2), 3);
        for (int k = 0; k < 3; k++) {
            assertEquals(0.25, Vectors.norm(path.s(k)), 1e-12);
        }
    }
}
