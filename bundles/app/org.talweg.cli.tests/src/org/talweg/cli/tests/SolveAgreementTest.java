package org.talweg.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.cli.tests.Reply.talweg;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.solve.RunVerdict;
import org.talweg.solve.SolveFields;
import org.talweg.solve.SolveRequest;
import org.talweg.solve.SolveResult;
import org.talweg.solve.SolveService;
import org.talweg.testing.BuiltIns;

/** {@code talweg solve} must say what Quick Solve says, which shows the result for its fields. */
class SolveAgreementTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 1)^2 + y^4    | 0,1  | auto                    | 0 | converged (small gradient)
            x^2 - y^2          | 1,0  | auto                    | 1 | not converged (no minimum here)
            -x^2               | 0    | bfgs,cg-hz              | 1 | not converged (no minimum here)
            x - y^2            | 1,1  | auto                    | 1 | not converged (unbounded)
            x^2/10 - cos(3*x)  | 4.72 | newton,bfgs,nelder-mead | 0 | different values
            x^2 + 10*y^2 + x*y | 1,1  | cg-formula beta=0/0     | 0 | every step was along −g
            """)
    void bothGiveTheSameVerdictsAndWarnings(String formula, String start, String solvers, int status, String phrase) {
        SolveRequest request = new SolveFields(formula, "", start, solvers, "", "").toRequest(BuiltIns.CATALOG);
        SolveResult window = SolveService.solve(request, () -> false, (verdict, soFar) -> {});
        String line = "solve --formula '%s' --start %s --solver '%s'"
                .formatted(formula, start, solvers.replace(",", "' --solver '"));
        Reply text = talweg(line);
        Reply json = talweg(line + " --json");

        assertEquals(List.of(status, status), List.of(text.status(), json.status()));
        assertTrue((text.out() + text.err()).contains(phrase), text.toString());
        assertEquals(
                window.verdicts().stream().map(RunVerdict::summary).toList(),
                text.out()
                        .lines()
                        .filter(each -> !each.startsWith(" "))
                        .map(each -> each.split(": ")[1])
                        .toList());
        assertEquals(
                window.verdicts().stream()
                        .map(verdict -> Boolean.toString(verdict.converged()))
                        .toList(),
                json.column("converged"));
        assertEquals(
                Stream.concat(
                                window.verdicts().stream().flatMap(verdict -> verdict.warnings().stream()),
                                window.differentMinimaWarning().stream())
                        .toList(),
                text.err().lines().map(each -> each.split(": ", 4)[3]).toList());
    }
}
