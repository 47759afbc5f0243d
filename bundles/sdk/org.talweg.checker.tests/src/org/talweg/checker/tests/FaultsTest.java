package org.talweg.checker.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckResult;
import org.talweg.checker.Checker;
import org.talweg.testing.BuiltIns;

/** Each deliberate flaw is the first fault reported, under the right check and in the right words. */
class FaultsTest {
    @AfterEach
    void release() {
        FlawedSolver.released = true;
    }

    private static void assertFirstFault(CheckReport report, String check, String words) {
        assertFalse(report.faults().isEmpty(), report.toString());
        CheckResult fault = report.faults().getFirst();
        assertEquals(check, fault.check(), fault.message());
        assertTrue(Pattern.compile(words).matcher(fault.message()).find(), fault.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"flawed-beta", "flawed-direction", "flawed-solver", "flawed-search", "flawed-problem"})
    void withoutItsFlawAFixtureHasNoFault(String id) {
        assertEquals(List.of(), Checks.of(id).faults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            flawed-class; creation; must have a public BetaRule org.talweg.checker.tests.Absent
            flawed-default; creation; rejects its own defaults: .*the flaw must be another
            flawed-beta flaw=constructor; creation; threw java.lang.IllegalStateException: no licence
            flawed-beta flaw=recurses; runs; threw java.lang.StackOverflowError at .*FlawedBeta.beta
            flawed-beta flaw=random; repeatable; other iterates from iteration 2 on. It uses the clock or random
            flawed-beta flaw=counts-instances; repeatable; a static field carries something
            flawed-beta flaw=remembers-size; state-in-sequence; after a run on another problem
            flawed-beta flaw=static-previous; state-in-parallel; beside another run.*not static ones
            flawed-beta flaw=assumes-two; no-false-success; ArrayIndexOutOfBounds.* at .*\\(FlawedBeta.java:\\d+
            flawed-beta flaw=changes-gradient; read-only; changed the array of Step.previousGradient
            flawed-beta flaw=changes-direction; read-only; changed the array of Step.direction
            flawed-beta flaw=matrix; storage; allocated 3\\d MB .* declares 0 numbers
            flawed-direction flaw=skips-first; read-only; next left component 1 of the direction unwritten
            flawed-direction flaw=uphill; progress; accepted no iterate below the start
            flawed-solver flaw=swallows-once; runs; caught the Error by which the referee ends a run
            flawed-solver flaw=peeks; runs; behind the referee's back
            flawed-solver flaw=peeks-for-ever; runs; behind the referee's back
            flawed-solver flaw=reports-success; runs; only the referee may end a run with 'small gradient'
            flawed-solver flaw=writes-x; runs; changed the array of Point.x
            flawed-solver flaw=never-accepts; progress; accepted no iterate
            flawed-solver flaw=ignores-nan; not-finite; is NaN it ended as 'solver stopped'
            flawed-solver flaw=scales-gradient; read-only; changed the array of Point.gradient
            flawed-direct flaw=claims-region; no-false-success; claimed success where max.g_i. = 0.9
            flawed-search flaw=static; repeatable; a static field carries something
            flawed-search flaw=throws; no-false-success; threw java.lang.IllegalStateException: no step
            flawed-sizes; sizes; allows n = 1, but then: .*n must be at least 2
            flawed-problem flaw=fixed-size; sizes; declared with n = 1, but dimension.. is 5
            flawed-problem flaw=shared-start; start; returns the same array each time
            flawed-problem flaw=changes-x; start; value changed the x that it was given
            flawed-problem flaw=stale-cache; repeatable; a second call of valueAndGradient gave other numbers
            flawed-problem flaw=adds-to-gradient; outputs; valueAndGradient leaves element 1 .* or adds to it
            flawed-problem flaw=sparse-hessian; outputs; hessian leaves element 2 of its result unwritten
            flawed-problem flaw=other-value; values; value returns 58.2, but valueAndGradient returns 59.2
            flawed-problem flaw=static-scratch; state-in-parallel; two instances on two threads
            flawed-problem flaw=static-size; state-in-sequence; once other instances had been made
            flawed-problem flaw=throws-outside; domain; every x_i is -1000, it threw java.lang.ArithmeticException
            flawed-problem flaw=gradient; gradient; component 4 of the gradient is -25.6, but .* give 25.6$
            flawed-problem flaw=gradient-slightly; gradient; component 4 of the gradient is 25.60256, but .* 25.6$
            flawed-problem flaw=gradient-away; gradient; at x = .* component 4 of the gradient
            flawed-problem flaw=gradient-nan; gradient; component 4 of the gradient is NaN
            flawed-problem flaw=hessian; hessian; entry .2, 4. of the Hessian is 0.5, but .* give 0$
            flawed-problem flaw=product; hessian-product; component 2 of the product
            flawed-problem flaw=jacobian; jacobian; entry .3, 3. of the Jacobian, ∂r_3/∂x_3, is 2, but .* give 4$
            flawed-problem flaw=high-minimum; known-minimum; the known minimum is 0.5, but f falls to
            """)
    void aFlawIsNamed(String spec, String check, String words) {
        assertFirstFault(Checks.of(spec), check, words);
    }

    /** These also derail the solver that the search is run under, so the check on plain lines is made alone. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            negative; step; returned the step -
            endless; gives-up; still searching after 5000 trials
            takes-nan; finite-step; accepted α = 1, where f is NaN
            """)
    void aFlawOfASearchIsNamed(String flaw, String check, String words) {
        assertFirstFault(Checks.of(Checks.CHECKER.only(Set.of(check)), "flawed-search flaw=" + flaw), check, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            flawed-solver flaw=swallows; runs; after the referee had ended the run at .*FlawedSolver.*cannot be stopped
            flawed-solver flaw=spins; runs; loop or wait for ever at .*FlawedSolver.minimise.*cannot be stopped
            flawed-solver flaw=only-checkpoints; runs; loop or wait for ever at .*FlawedSolver.minimise[^ ]*$
            flawed-problem flaw=spins; start; loop or wait for ever at .*FlawedProblem
            """)
    void codeThatNeverReturnsDoesNotHangTheChecker(String spec, String check, String words) {
        // Loads the classes, so that the short timeout is not spent on that.
        Checks.of(Checks.CHECKER.only(Set.of(check)), Spec.parse(spec).id());
        FlawedSolver.released = false;
        CheckReport report = Checks.of(new Checker(BuiltIns.CATALOG, Duration.ofSeconds(1), () -> false), spec);
        assertFirstFault(report, check, words);
        assertEquals("an earlier check did not end", report.all().getLast().message());
    }

    @Test
    void oneWrongComponentAmongThousandsIsFound() {
        CheckReport report = Checks.CHECKER
                .only(Set.of("gradient"))
                .check(
                        Kind.PROBLEM,
                        Spec.parse("flawed-problem flaw=gradient"),
                        Optional.empty(),
                        OptionalLong.of(3000));
        assertFirstFault(report, "gradient", "component 1801 of the gradient");
    }

    @Test
    void aFaultThatEveryCheckMeetsIsReportedOnce() {
        CheckReport report = Checks.of("flawed-solver flaw=peeks-for-ever");
        assertEquals("solver flawed-solver flaw=peeks-for-ever: 1 fault", report.summary());
        assertEquals(
                "it meets the same fault as 'runs'",
                Checks.result(report, "budgets").message());
    }
}
