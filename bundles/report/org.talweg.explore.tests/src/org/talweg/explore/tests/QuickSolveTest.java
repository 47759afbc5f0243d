package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.InputException;
import org.talweg.explore.Answer;
import org.talweg.explore.QuickSolve;
import org.talweg.testing.BuiltIns;

class QuickSolveTest {
    private static Answer.Verdict verdict(String function, String size, String start, String solvers) {
        return Solved.answer(function, size, start, solvers, "").verdicts().getFirst();
    }

    @Test
    void theAnswerNamesTheVariables() {
        Answer.Verdict verdict = verdict("(y - 2)^2 + (x2 - 5)^2 + (x1 + 1)^2 + (w[0] - 3)^2 + 7", "", "", "newton");
        assertTrue(verdict.solved());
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
        assertEquals("auto: converged", verdict(" gulf m=20 ", "", "", "").headline());
    }

    @Test
    void whatIsNoMinimumIsNotCalledOne() {
        Answer.Verdict saddle = verdict("x^2 - y^2", "", "1, 0", "");
        assertFalse(saddle.solved());
        assertTrue(saddle.reason().contains("saddle"));
        assertEquals(
                "auto: not converged (unbounded)",
                verdict("x - y^2", "", "", "").headline());
        Answer.Verdict outside = verdict("x - log(x)", "", "-1", "");
        assertEquals("", outside.point());
        assertTrue(outside.reason().contains("Try a start"));
    }

    @Test
    void differentMinimaAreMentioned() {
        assertTrue(Solved.answer("x^2/10 - cos(3*x)", "", "4.72", "newton, bfgs, nelder-mead", "")
                .disagreement()
                .isPresent());
        assertTrue(Solved.answer("rosenbrock", "", "", "bfgs, lbfgs memory=3,, bfgs, nelder-mead", "")
                .disagreement()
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
        QuickSolve question = new QuickSolve(
                row.getString(0),
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5));
        String message = assertThrows(
                        InputException.class, () -> question.solve(BuiltIns.CATALOG, () -> false, soFar -> {}))
                .getMessage();
        assertTrue(message.startsWith(row.getString(6)) && message.contains(row.getString(7)), message);
    }
}
