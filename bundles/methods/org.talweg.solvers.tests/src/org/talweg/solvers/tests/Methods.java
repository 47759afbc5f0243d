package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Need;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Referee;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** Lists of methods, and checks that several families share. A method is written "solver" or "solver / search". */
public final class Methods {
    public static final String DEFAULTS = "org.talweg.solvers.tests.Methods#defaults";
    /** The step rules that a paper defines for its own method. */
    private static final Set<String> STEP_RULES = Set.of(
            "powell-quadratic",
            "dsc-golden",
            "dsc-fibonacci",
            "zhou-backtracking",
            "retard-cut",
            "retard-armijo",
            "sharif-cubic",
            "oren-unit-step",
            "nocedal-yuan");
    /** The searches that are meant for any direction. */
    public static final Set<String> GENERAL_SEARCHES = BuiltIns.ids(Kind.LINE_SEARCH).stream()
            .filter(id -> !STEP_RULES.contains(id))
            .collect(Collectors.toSet());

    private Methods() {}

    public static boolean usesGradient(String method) {
        return BuiltIns.CATALOG.get(Kind.SOLVER, method.split(" ")[0]).needs().stream()
                .anyMatch(need -> need == Need.GRADIENT || need == Need.HESSIAN);
    }

    /** x_0 to x_steps, or fewer if the run ends. */
    public static List<double[]> iterates(String method, Problem problem, int steps) {
        List<double[]> iterates = new ArrayList<>();
        new Referee(StoppingRules.DEFAULT.withMaxIterations(steps).withGradientTolerance(0))
                .observedBy(iterate -> iterates.add(iterate.x().clone()))
                .run(BuiltIns.solver(method, problem.dimension()), problem);
        return iterates;
    }

    /** The methods that users get by default, which must converge on the hard cases. */
    public static List<String> defaults() {
        return List.of("auto", "bfgs", "lbfgs", "cg-hz");
    }

    /** Runs the check on every method, and reports all that fail. */
    public static void checkAll(Stream<String> methods, Consumer<String> check) {
        List<String> failures = new ArrayList<>();
        methods.forEach(method -> {
            try {
                check.accept(method);
            } catch (AssertionError e) {
                failures.add(method + ": " + e.getMessage());
            }
        });
        assertTrue(failures.isEmpty(), () -> failures.size() + " failed:\n" + String.join("\n", failures));
    }

    /** With exact searches on quadratics, the solver follows linear conjugate gradients and ends in n steps. */
    public static void assertIteratesOfLinearCg(String id) {
        for (int seed = 0; seed < 10; seed++) {
            int n = 2 + seed % 6;
            List<double[]> expected = iterates("cg-fr / near-exact", TestProblem.quadratic(n, seed), n);
            List<double[]> actual = iterates(id + " / near-exact", TestProblem.quadratic(n, seed), n);
            for (int k = 0; k <= n; k++) {
                assertArrayEquals(expected.get(k), actual.get(k), 1e-8);
            }
            assertArrayEquals(new double[n], actual.get(n), 1e-8);
        }
    }

    /** Where f is concave, the solver skips and counts every update. */
    public static void assertSkipsNegativeCurvature(String id) {
        Outcome outcome = BuiltIns.solve(
                id + " / fixed step=0.1",
                TestProblem.of(StrictMath::cos, x -> -StrictMath.sin(x), 0.1),
                StoppingRules.DEFAULT.withMaxIterations(4));
        assertEquals(3, outcome.counts().get(Count.SKIPPED_UPDATES));
    }
}
