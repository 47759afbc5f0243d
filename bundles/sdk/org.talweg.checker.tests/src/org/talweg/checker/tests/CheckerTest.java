package org.talweg.checker.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckStatus;
import org.talweg.checker.Checker;
import org.talweg.core.InputException;
import org.talweg.testing.BuiltIns;

/** What the checker says of sound subjects. Each built-in solver meets it in the solvers' own tests. */
class CheckerTest {
    static Stream<Entry> searchesAndProblems() {
        return Stream.concat(
                        BuiltIns.CATALOG.entries(Kind.LINE_SEARCH).stream(),
                        BuiltIns.CATALOG.completeProblems().stream())
                .filter(entry -> !entry.bundle().endsWith(".tests"));
    }

    @ParameterizedTest
    @MethodSource("searchesAndProblems")
    void aBuiltInHasNoFault(Entry entry) {
        CheckReport report = Checks.CHECKER.check(entry);
        assertEquals(List.of(), report.faults());
        assertTrue(report.summary().endsWith(": no fault"), report.summary());
    }

    @ParameterizedTest
    @CsvSource({
        "cg-fr, quadratic-termination, YES",
        "bfgs, quadratic-termination, YES",
        "steepest-descent, quadratic-termination, NO",
        "newton, scale-invariance, YES",
        "nelder-mead, scale-invariance, YES",
        "flawed-direction, scale-invariance, NO",
        "cg-hz, descent, YES",
        "flawed-direction flaw=uphill, descent, NO",
        "nelder-mead, descent, SKIPPED",
        "bfgs, monotone, YES",
        "flawed-direction flaw=uphill, monotone, NO",
        "flawed-direction, convex, NO",
        "newton-raphson, far-start, NO",
        "newton-raphson, near-start, YES",
        "newton-raphson, unbounded, NO",
        "flawed-direct flaw=claims-region, saddle, NO",
        "more-thuente, strong-wolfe, YES",
        "armijo, strong-wolfe, NO",
        "armijo, sufficient-decrease, YES",
        "fixed, sufficient-decrease, NO",
        "weak-wolfe, curvature, YES",
        "armijo, curvature, NO",
        "armijo, domain, YES",
        "fixed, domain, NO",
        "armijo, uphill, YES",
        "fixed, uphill, NO",
        "flawed-problem, minimum-reached, YES",
        "flawed-problem flaw=low-minimum, minimum-reached, NO"
    })
    void aPropertyIsFoundAsTheTheorySaysAndIsNoFault(String spec, String check, CheckStatus expected) {
        CheckReport report = Checks.of(Checks.CHECKER.only(Set.of(check)), spec);
        assertEquals(expected, Checks.result(report, check).status(), report.toString());
        assertEquals(List.of(), report.faults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lbfgs memory=-1", "lbfgs memroy=2", "armijo c1=7", "flawed-beta flaw=rejects", "formula f=x+"})
    void aWrongSpecIsBadInputAndNoFault(String spec) {
        assertThrows(InputException.class, () -> Checks.of(spec));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cos(1e10*x)+cos(3e11*y)+cos(7e9*z^2)", "abs(x-1)+max(y,1)", "1e12+x^2", "1e-30*exp(40*x)"})
    void wavesKinksAndScalesAreNotTakenForWrongDerivatives(String formula) {
        CheckReport report = Checks.of(Checks.CHECKER.only(Set.of("gradient", "hessian")), "formula f=" + formula);
        assertEquals(List.of(), report.faults());
        assertEquals(CheckStatus.OK, Checks.result(report, "gradient").status());
    }

    @Test
    void anEntryThatNeedsTheUsersInputIsNotChecked() {
        CheckReport report = Checks.CHECKER.check(BuiltIns.CATALOG.get(Kind.PROBLEM, "formula"));
        assertEquals("problem formula: not checked", report.summary());
        assertTrue(report.all().getFirst().message().contains("must be given"), report.toString());
    }

    @Test
    void cancellingEndsEvenACheckThatHangs() {
        AtomicInteger polls = new AtomicInteger();
        Checker checker = new Checker(BuiltIns.CATALOG, Duration.ofHours(1), () -> polls.incrementAndGet() > 3);
        CheckReport report = Checks.of(checker, "flawed-solver flaw=only-checkpoints");
        assertEquals(List.of(), report.faults());
        assertEquals("the check was cancelled", report.all().getLast().message());
    }
}
