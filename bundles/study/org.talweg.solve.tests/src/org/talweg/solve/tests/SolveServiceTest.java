package org.talweg.solve.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.InputException;
import org.talweg.solve.RunVerdict;
import org.talweg.solve.SolveFields;
import org.talweg.solve.SolveRequest;
import org.talweg.solve.SolveResult;
import org.talweg.solve.SolveService;
import org.talweg.testing.BuiltIns;

class SolveServiceTest {
    private static SolveResult solve(String function, String size, String start, String solvers, String search) {
        return solve(new SolveFields(function, size, start, solvers, search, ""));
    }

    private static SolveResult solve(SolveFields fields) {
        return SolveService.solve(fields.toRequest(BuiltIns.CATALOG), () -> false, (verdict, soFar) -> {});
    }

    private static RunVerdict verdict(String function, String size, String start, String solvers) {
        return solve(function, size, start, solvers, "").verdicts().getFirst();
    }

    @Test
    void theAnswerNamesTheVariables() {
        RunVerdict verdict = verdict("(y - 2)^2 + (x2 - 5)^2 + (x1 + 1)^2 + (w[0] - 3)^2 + 7", "", "", "newton");
        assertTrue(verdict.converged());
        assertEquals("f = 7\ny = 2\nx[1] = -1\nx[2] = 5\nw[0] = 3", verdict.point());
    }

    @Test
    void aSizeComesFromItsFieldOrFromTheStart() {
        assertEquals(
                30,
                verdict("sum(i = 1..n, (x[i] - i)^2)", "30", "2", "")
                        .run()
                        .identity()
                        .n());
        assertEquals(
                3,
                verdict("sum(i = 1..n, (x[i] - i)^2)", "", "2 4 6", "")
                        .run()
                        .identity()
                        .n());
        assertEquals(
                "converged (small gradient)", verdict(" gulf m=20 ", "", "", "").summary());
    }

    @Test
    void whatIsNoMinimumIsNotCalledOne() {
        RunVerdict saddle = verdict("x^2 - y^2", "", "1, 0", "");
        assertFalse(saddle.converged());
        assertEquals("not converged (no minimum here)", saddle.summary());
        assertTrue(saddle.warnings().getFirst().contains("saddle"));
        assertEquals("not converged (unbounded)", verdict("x - y^2", "", "", "").summary());
        RunVerdict outside = verdict("x - log(x)", "", "-1", "");
        assertEquals("", outside.point());
        assertTrue(outside.explanation().contains("Try a start"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + 2*x*y + y^2                     | 0, 0
            x^2 - 2*x*y + y^2 - 2*x + 2*y + 1     | 3, 2
            sin(x)^2 + cos(x)^2 - 1 + y^2         | 2, 0
            (x*y - 1)^2                           | 2, 3
            (x^2 + y^2 - 1)^2                     | 2, 1
            x^4 + y^6                             | 1, 1
            x^2 - 1e4*x^3 + y^2                   | 0, 0
            -cos(x) - (x - 2000*pi)^2/1e4 + y^2   | 6283.185307179586, 0
            (x - 1e8)^2 + y^2 - y^4               | 1, 0
            (x - 1e6)^2 + y^4 - y^6               | 1, 0
            (1e7*y)^2 - (1e7*y)^4                 | 0
            (1e8*y)^2 - (1e8*y)^3                 | 0
            (1e20*y)^2 - (1e20*y)^4               | 0
            -cos(1e9*y) - 1e13*y^2                | 0
            """)
    void aFlatOrNarrowMinimumIsNotCalledASaddle(String function, String start) {
        for (String tolerance : List.of("", "1e-2")) {
            for (RunVerdict verdict : solve(new SolveFields(function, "", start, "auto, bfgs, cg-hz", "", tolerance))
                    .verdicts()) {
                assertTrue(verdict.converged(), verdict.warnings().toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*y                             | 0, 0
            x^3 + y^2                       | 0, 0
            y^2 - x^4                       | 1, 0
            x^2 - 2*x - y^2 + 2*y           | 5, 1
            1e8 + x^2 - y^2                 | 1, 0
            1e-20*(x^2 - y^2)               | 0, 0
            (x^2 - 1)^2 + y^2               | 0, 1
            (x - 1000)^2 - y^2 + y^4        | 1, 0
            (x - 1e8)^2 - y^2 + y^4         | 1, 0
            (x - 1e4)^2 + cos(y)            | 1, 0
            (1e9*y)^4 - (1e9*y)^2           | 0
            """)
    void aSaddleIsNotConverged(String function, String start) {
        RunVerdict verdict = verdict(function, "", start, "bfgs");
        assertTrue(verdict.run().outcome().converged());
        assertFalse(verdict.converged());
    }

    /** Expanded, (ax + by − c)² cancels, so that rounding makes f dip below 0 all along its valley. */
    @Test
    void roundingInAnExpandedSquareIsNoWayDown() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int a = 1 + random.nextInt(30);
            int b = 1 + random.nextInt(30);
            int x = random.nextInt(2000) - 1000;
            int y = random.nextInt(20) - 10;
            String function = "A^2*x^2 + 2*A*B*x*y + B^2*y^2 - 2*A*C*x - 2*B*C*y + C^2"
                    .replace("A", "" + a)
                    .replace("B", "" + b)
                    .replace("C", "(" + (a * x + b * y) + ")");
            assertTrue(verdict(function, "", x + ", " + y, "bfgs").converged(), function);
        }
    }

    @Test
    void theFaintSaddleOfBiggsIsNotConverged() {
        assertEquals(
                "not converged (no minimum here)",
                verdict("biggs-exp6", "", "", "lbfgs").summary());
    }

    @Test
    void aLineSearchThatASolverIgnoresIsMentioned() {
        SolveRequest request =
                new SolveFields("wood", "", "", "bfgs, nelder-mead", "armijo", "").toRequest(BuiltIns.CATALOG);
        assertEquals(
                List.of("nelder-mead uses no line search, so --line-search does not apply to it"),
                request.warnings("--line-search"));
    }

    @Test
    void roundingAlongAFlatValleyIsNoWayDown() {
        assertTrue(verdict("0.1*x^2 + 0.6*x*y + 0.9*y^2", "", "-3, 1", "bfgs").converged());
        assertTrue(
                verdict("0.1*x^2 + 0.6*x*y + 0.9*y^2", "", "", "newton-raphson").converged());
    }

    @Test
    void cancellingEndsTheRunAndLeavesOutTheRest() {
        SolveRequest request = new SolveFields("wood", "", "", "bfgs, lbfgs", "", "").toRequest(BuiltIns.CATALOG);
        SolveResult result = SolveService.solve(request, () -> true, (verdict, soFar) -> {});
        assertEquals(
                List.of("not converged (cancelled)"),
                result.verdicts().stream().map(RunVerdict::summary).toList());
    }

    @Test
    void onlyTheListenerGetsTheCoordinatesOfALargeProblem() {
        SolveRequest request =
                new SolveFields("extended-rosenbrock", "10002", "", "lbfgs", "", "").toRequest(BuiltIns.CATALOG);
        List<Integer> lengths = new ArrayList<>();
        SolveResult result = SolveService.solve(
                request,
                () -> false,
                (verdict, soFar) -> lengths.add(verdict.run().outcome().best().x().length));
        assertEquals(List.of(10_002), lengths);
        assertEquals(0, result.verdicts().getFirst().run().outcome().best().x().length);
    }

    @Test
    void aLargeConstantDoesNotHideDifferentMinima() {
        assertTrue(solve("1e4 + x^2/10 - cos(3*x)", "", "4.72", "newton, bfgs, nelder-mead", "")
                .differentMinimaWarning()
                .isPresent());
    }

    @Test
    void differentMinimaAreMentioned() {
        assertTrue(solve("x^2/10 - cos(3*x)", "", "4.72", "newton, bfgs, nelder-mead", "")
                .differentMinimaWarning()
                .isPresent());
        assertTrue(solve("rosenbrock", "", "", "bfgs, lbfgs memory=3,, bfgs, nelder-mead", "")
                .differentMinimaWarning()
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''         | ''  | ''    | ''           | ''         | ''  | Function: type    | formula
            rosenbrok  | ''  | ''    | ''           | ''         | ''  | Function: unknown | rosenbrock
            sine(x)    | ''  | ''    | ''           | ''         | ''  | Function: column  | sin
            wood       | 5   | ''    | ''           | ''         | ''  | Function:         | n must be 4
            x^2        | two | ''    | ''           | ''         | ''  | Size:             | two
            x^2 + y^2  | ''  | 1,2,3 | ''           | ''         | ''  | Start:            | 2 variables
            x^2        | ''  | 1,b   | ''           | ''         | ''  | Start:            | entry 2
            x^2        | ''  | ''    | bfgs, lbfsg  | ''         | ''  | Solvers:          | lbfgs
            x^2        | ''  | ''    | ''           | armijo q=1 | ''  | Line search:      | q
            x^2        | ''  | ''    | ''           | ''         | -1  | Tolerance:        | -1
            """)
    void aMistakeIsToldWithItsField(ArgumentsAccessor row) {
        SolveFields fields = new SolveFields(
                row.getString(0),
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5));
        String message = assertThrows(InputException.class, () -> fields.toRequest(BuiltIns.CATALOG))
                .getMessage();
        assertTrue(message.startsWith(row.getString(6)) && message.contains(row.getString(7)), message);
    }
}
