package org.talweg.solvers.tests.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Referee;
import org.talweg.core.run.Solver;
import org.talweg.core.run.StoppingRules;
import org.talweg.formula.syntax.Script;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.TestProblem;

/** What a user is told about a faulty formula. */
class TypedMistakesTest {
    private static final List<String> PIECES = List.of(
            "g",
            "g_prev",
            "d",
            "s",
            "y",
            "Hy",
            "Bs",
            "f",
            "k",
            "t",
            "0",
            "1e308",
            "nan",
            "(",
            ")",
            ",",
            ";",
            "=",
            "+",
            "-",
            "*",
            "/",
            "^",
            "<",
            "?",
            ":",
            "[1]",
            "dot(",
            "norm(",
            "if(",
            "max(",
            "sum(i=1..n,",
            "\n",
            " ",
            "‖",
            "𝛽");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cg-formula beta="2*y" | beta, column 1, at '2*y': this is a vector, but a number is needed
            cg-formula beta="1 + abs(g)" | 9, at 'g)': g is a vector, but a number is needed here; write norm(g)
            cg-formula beta="g·y / d·y" | column 3, at 'y / d·y': two vectors cannot be multiplied
            cg-formula beta="g*y" | for their inner product write dot(g, y)
            cg-formula beta="dot(g,y)/d" | column 10, at 'd': d is a vector
            cg-formula beta="g'*y" | write norm(a) for a norm, and dot(a, b) for an inner product
            `cg-formula beta="1/||g||"` | `column 3, at '||g||': write norm(a)`
            `cg-formula beta="|g|^2"` | write norm(a)
            `cg-formula beta="|f|"` | write abs(x)
            cg-formula beta="g.y/d.y" | dot(a, b) for an inner product
            cg-formula beta="g’y" | dot(a, b) for an inner product
            cg-formula beta="g^T y" | dot(a, b) for an inner product
            cg-formula beta="<g,y>/<d,y>" | dot(a, b) for an inner product
            cg-formula beta="norm(g_{k+1})" | write g for g_{k+1}
            cg-formula beta="norm(g_old)" | unknown name 'g_old'; the vectors are g, g_prev, d, s, y
            cg-formula beta="dot(d_k,y_k)*alpha_k*s_k" | this is a vector
            cg-formula beta=dot(g, y) | at 'y)'; a value with spaces goes in double quotes
            cg-formula beta=“dot(g,y)” | beta has typographic quotes
            cg-formula beta="g^2" | dot(g, g)
            cg-formula beta="dot(g,alpha)" | column 7, at 'alpha)': alpha is a number, but a vector is needed
            cg-formula beta="dot(g,y - 1)" | column 11, at '1)': this is a number, but the terms before it are vectors
            cg-formula beta="f + g" | column 5, at 'g': g is a vector, but the terms before it are numbers
            cg-formula beta="dot(g,if(k>1,d,1))" | column 16, at '1))': this is a number, but the other choice
            cg-formula beta="dott(g,y)" | did you mean dot
            cg-formula beta="dot(g)" | dot takes 2 arguments, not 1
            cg-formula beta="norm(g[k-1])" | for the previous gradient g_prev
            cg-formula beta="t*dot(g,y)" | unknown name 't'; give it a value, as in t=0.1, or use one of g, g_prev, d,
            cg-formula beta="dot(y,Hy)" | unknown name 'Hy'
            cg-formula beta="a = 1; a + zz" | column 12, at 'zz': unknown name
            cg-formula beta="y = 1; 2" | y already has a meaning
            cg-formula beta="pi = 1; 2" | pi is built in
            cg-formula beta="a = ; 2" | expected the value of a
            cg-formula beta="1; 2" | must define a name
            cg-formula beta=" ; " | the formula is empty
            cg-formula beta=period | period is a setting of the solver
            cg-formula beta=alpha alpha=2 | alpha already has a meaning in formulas
            cg-formula beta=t t=much | t must be a number
            cg-formula perod=5 | no formula uses perod, so remove it; the other parameters are beta, restart
            cg-formula bta="dot(g,y)" | the other parameters are beta,
            cg-formula restart="mod(k,n)" | restart, column 1, at 'mod(k,n)': this is a number, but a condition
            cg-formula restart="k = 1" | compare with ==
            direction-formula direction="norm(g)" | this is a number, but a vector is needed
            broyden-formula scale=mix | scale, column 1, at 'mix': mix is a setting
            """)
    void aMistakeIsPlacedAndExplained(String spec, String expected) {
        String message = assertThrows(InputException.class, () -> create(Spec.parse(spec)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aMistakeOnALaterLineHasThatLine() {
        Spec spec = new Spec("cg-formula", Map.of("beta", "a = 1;\r\nb = 2;\r\n  a*b/g"));
        String message = assertThrows(InputException.class, () -> create(spec)).getMessage();
        assertTrue(message.contains("beta, line 3, column 7, at 'g'"), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cg-formula        | beta      | v = y - t*s; max(0, dot(g, v) / dot(d, y)) * norm(v - d) / norm(g)
            cg-formula        | restart   | abs(dot(g, g_prev)) >= t*dot(g, g) or steps > n
            direction-formula | direction | -g + if(k > 2, t*d, 0) - dot(g, d) / dot(d, y) * y
            broyden-formula   | scale     | t*dot(s, Bs)/dot(s, y) + dot(s - Hy, s + y)^2
            """)
    void aMutatedFormulaRunsOrIsExplained(String id, String name, String formula) {
        Random random = new Random(formula.hashCode());
        int ran = 0;
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            StringBuilder text = new StringBuilder(formula);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
                text.replace(at, at + random.nextInt(3), piece);
            }
            // The editor asks for the names at each keystroke, whatever the text.
            Set<String> names = Script.openNames(List.of(text.toString()));
            try {
                Spec spec = new Spec(id, Map.of(name, text.toString()));
                Outcome outcome = new Referee(StoppingRules.DEFAULT.withMaxIterations(10))
                        .run(create(names.contains("t") ? spec.with("t", "0.2") : spec), TestProblem.rosenbrock(1, 0));
                assertTrue(outcome.reason() != Reason.ERROR && outcome.best().value() < 24, text + ": " + outcome);
                ran++;
            } catch (InputException e) {
                assertTrue(
                        e.getMessage().matches("solver " + id + ": " + name + ", (line \\d+, )?column \\d+, at .+"),
                        text + ": " + e.getMessage());
                refused++;
            }
        }
        assertTrue(ran > 50 && refused > 50, ran + " ran, " + refused + " were refused");
    }

    @ParameterizedTest
    @CsvSource({"cg-formula, beta", "direction-formula, restart", "broyden-formula, mix"})
    void theNamesThatHelpListsAreThoseThatWork(String id, String formula) {
        Set<String> listed = new HashSet<>();
        for (String term : BuiltIns.CATALOG.get(Kind.SOLVER, id).terms().keySet()) {
            for (String spelling : term.split(" or ")) {
                create(new Spec(id, Map.of(formula, "a = g; b = d; c = k > 0; z = " + spelling + "; 0")));
            }
            listed.add(term.split(" or ")[0]);
        }
        listed.removeIf(term -> term.contains("("));
        String message = assertThrows(InputException.class, () -> create(new Spec(id, Map.of(formula, "z"))))
                .getMessage();
        assertEquals(listed, Set.of(message.split("one of ")[1].split(", ")));
    }

    private static Solver create(Spec spec) {
        return BuiltIns.CATALOG.solver(spec, Optional.empty(), 2).create();
    }
}
