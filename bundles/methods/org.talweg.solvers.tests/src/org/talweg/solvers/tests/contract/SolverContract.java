package org.talweg.solvers.tests.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Need;
import org.talweg.catalog.Spec;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckResult;
import org.talweg.checker.CheckStatus;
import org.talweg.checker.Checker;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.testing.BuiltIns;

/**
 * What every built-in solver must do: pass the checker with no fault, and also pass some of the checks that are
 * optional for a plug-in. Each bundle of solvers has a subclass, which finds the bundle's solvers in the catalogue.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SolverContract {
    private static final Checker CHECKER = new Checker(BuiltIns.CATALOG, Checker.DEFAULT_TIMEOUT, () -> false);
    private static final Set<String> ENDING_CHECKS = Set.of("stall", "unbounded", "saddle", "wrong-gradient");
    private static final Set<String> CHECKS_NEEDING_A_GRADIENT = Set.of("stall", "wrong-gradient", "optimal-start");
    private static final Set<String> CHECKS_FOR_EVERY_SEARCH = Set.of(
            "progress",
            "counts",
            "not-finite",
            "no-false-success",
            "best-point",
            "convex",
            "stall",
            "unbounded",
            "saddle",
            "wrong-gradient");

    /** The solvers of the bundle that the subclass is named after: CgContractTest has org.talweg.solvers.cg. */
    final List<String> solvers() {
        String family = getClass().getSimpleName().replace("ContractTest", "").toLowerCase(Locale.ROOT);
        return BuiltIns.CATALOG.entries(Kind.SOLVER).stream()
                .filter(entry -> entry.bundle().endsWith("." + family))
                .map(Entry::id)
                .toList();
    }

    /** Whether "solver / search" must converge on the probe. Every other pair must at least descend. */
    boolean convergesOnTheProbe(String method) {
        return !method.contains(" / ") || Methods.GENERAL_SEARCHES.contains(method.split(" / ")[1]);
    }

    /** Whether "solver / search" is so slow that it ends at the budget where the checker expects a stall. */
    boolean isStillDescendingAtTheBudget(String method) {
        return false;
    }

    /** Whether the method, as published, heads for any stationary point, and so need not go downhill. */
    boolean seeksAnyStationaryPoint(String method) {
        return false;
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void passesTheChecker(String id) {
        Entry entry = BuiltIns.CATALOG.get(Kind.SOLVER, id);
        // From the standard start, the plain Newton step leads to the saddle point (0, 1).
        Set<String> expected =
                new HashSet<>(Set.of(seeksAnyStationaryPoint(id) ? "near-start" : "far-start", "optimal-start"));
        if (entry.defaultLineSearch().isEmpty() && !needsResiduals(id)) {
            expected.addAll(ENDING_CHECKS);
            expected.add("convex");
        }
        CheckReport report = CHECKER.check(entry);
        assertHolds(
                report,
                result -> result.required() || expected.contains(result.check()) && mustPass(id, result.check()));
    }

    @Test
    void everyRuleRunsWithEveryLineSearch() {
        Stream<String> pairs = solvers().stream()
                .filter(id -> BuiltIns.CATALOG
                        .get(Kind.SOLVER, id)
                        .defaultLineSearch()
                        .isPresent())
                .flatMap(id -> BuiltIns.ids(Kind.LINE_SEARCH).stream().map(search -> id + " / " + search));
        Methods.checkAll(pairs, method -> {
            Set<String> required = CHECKS_FOR_EVERY_SEARCH.stream()
                    .filter(check -> mustPass(method, check))
                    .collect(Collectors.toSet());
            // The probe's curvature is too large for a fixed step of 1.
            if (method.endsWith("/ fixed") && required.remove("convex")) {
                assertHolds(check(method + " step=0.2", Set.of("convex")), result -> true);
            }
            // A step that is taken untested can overflow before the budget is spent.
            assertHolds(
                    check(method, required),
                    result -> !("counts".equals(result.check()) && method.matches(".* (fixed|retard-cut)")));
            if (!convergesOnTheProbe(method) && !needsResiduals(method)) {
                Outcome outcome = BuiltIns.solve(
                        method.replace("/ fixed", "/ fixed step=0.2"),
                        BuiltIns.problem("probe"),
                        StoppingRules.DEFAULT.withGradientTolerance(1e-5).withMaxIterations(2000));
                assertTrue(outcome.best().value() < 5 && outcome.reason() != Reason.ERROR, outcome.message());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void refusesWhatCannotFitOrElseAllocatesNoMatrix(String id) {
        int n = 40_000;
        Outcome outcome = BuiltIns.solve(
                id, BuiltIns.problem("extended-rosenbrock", n), StoppingRules.DEFAULT.withMaxEvaluations(2));
        if (outcome.reason() == Reason.REFUSED) {
            assertTrue(outcome.message().contains("lbfgs"), outcome.message());
            assertEquals(0, outcome.counts().evaluations());
        } else {
            assertEquals(Reason.EVALUATION_LIMIT, outcome.reason(), outcome.message());
        }
    }

    private static boolean needsResiduals(String method) {
        return BuiltIns.CATALOG.get(Kind.SOLVER, method.split(" ")[0]).needs().contains(Need.RESIDUALS);
    }

    private boolean mustPass(String method, String check) {
        return (Methods.usesGradient(method) || !CHECKS_NEEDING_A_GRADIENT.contains(check))
                && switch (check) {
                    case "convex" -> convergesOnTheProbe(method);
                    case "stall" -> !isStillDescendingAtTheBudget(method);
                    case "unbounded" -> !seeksAnyStationaryPoint(method);
                    default -> true;
                };
    }

    private static CheckReport check(String method, Set<String> checks) {
        String[] parts = method.split(" / ");
        CheckReport report = CHECKER.only(checks)
                .check(Kind.SOLVER, Spec.parse(parts[0]), Optional.of(Spec.parse(parts[1])), OptionalLong.empty());
        assertEquals(checks.size() + 1, report.all().size());
        return report;
    }

    /** Asserts that no check found a fault, and that each required one passed and was not skipped. */
    private static void assertHolds(CheckReport report, Predicate<CheckResult> required) {
        assertEquals(
                List.of(),
                report.all().stream()
                        .filter(result -> result.status() == CheckStatus.FAULT
                                || required.test(result)
                                        && !Set.of(CheckStatus.OK, CheckStatus.YES)
                                                .contains(result.status()))
                        .filter(result -> !"it needs a sum of squares".equals(result.message()))
                        .toList(),
                report.subject());
    }
}
