package org.talweg.formula.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.talweg.formula.code.ScalarFunction;
import org.talweg.formula.graph.Derivatives;
import org.talweg.formula.graph.FortranBlock;
import org.talweg.formula.graph.Graph;
import org.talweg.formula.graph.Linearity;
import org.talweg.formula.graph.Node;
import org.talweg.formula.graph.Translator;
import org.talweg.formula.syntax.Equation;
import org.talweg.formula.syntax.Expression;
import org.talweg.formula.syntax.FormulaException;
import org.talweg.formula.syntax.Op;
import org.talweg.formula.syntax.Parser;

/** Scalar expressions: their reading, their derivatives and their code. */
class ExpressionTest {
    private final Graph graph = new Graph();
    private final Node x = graph.input(0);
    private final Node y = graph.input(1);
    private final Node z = graph.input(2);

    private Node node(String text) {
        return new Translator(graph, Map.of("x", x, "y", y, "z", z, "b1", x)).translate(Parser.parse(text));
    }

    private double at(Node node, double... inputs) {
        double[] output = new double[1];
        new ScalarFunction(graph, List.of(node)).evaluate(inputs, output);
        return output[0];
    }

    private Node slope(Node f, Node input) {
        return Derivatives.gradient(graph, f, List.of(input)).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            2^-x; 0.125
            2^x^2; 512
            2**-x*8; 1
            (-x)^3; -27
            (-2)^x; -8
            x - 1 - 1; 1
            x / 2 / 3; 0.5
            Exp[-x + 3] + 4*arctan[1]/pi; 2
            .5e1 + 1. + 1D1; 16
            2 × x² − 6 ÷ x + 10⁻¹; 16.1
            b₁ · b[1] + b(1); 12
            max(1, x, 2) + min(x, 0) + sign(-x); 2
            if(x > 2 and not x ≥ 4, 1, 2); 1
            x < 0 ? 1 : x == 3 ? 2 : 3; 2
            mod(-x, 5) + round(x - 0.5) + floor(-x/2) + log2(x + 5); 6
            sinh(asinh(x)) + cosh(acosh(x)) + tanh(atanh(1/x))*3; 7
            """)
    void readsAsInMathematics(String text, double atThree) {
        assertEquals(atThree, at(node(text), 3), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1 + sine(x); 4; did you mean sin
            sqr(2); 0; did you mean sqrt
            exq[x]; 0; did you mean exp
            2x; 1; write 2*x
            (x + 1)(x - 1); 7; write )*(
            x(y + 1); 0; write x*(
            3*(x + 1; 2; never closed
            (x + 1]; 6; expected ')'
            x + 1); 5; no bracket is open
            x + ; 3; after '+'
            x * / y; 4; after '*'
            1,5*x; 1; decimals take a point
            |x|; 0; abs(x)
            y ~ a*x; 2; y = a*x + b
            √x; 0; sqrt(x)
            xⁿ; 1; U+207F
            sin x; 0; needs brackets
            atan2(x); 0; takes 2 arguments
            0 < x < 1; 6; a < b and b < c
            f(x) = x; 0; right side alone
            if(x = 1, 1, 2); 5; write ==
            e^x; 0; exp(x)
            1e999*x; 0; too large
            sum(x, 1, 2); 4; sum(i = 1..n
            sum(i = 1..2, x_i); 14; write x[i]
            System.exit(0); 6; has no meaning
            ""; 0; empty
            """)
    void aMistakeHasItsPlaceAndAdvice(String text, int position, String advice) {
        FormulaException error = assertThrows(FormulaException.class, () -> node(text));
        assertEquals(position, error.position(), error.getMessage());
        assertTrue(error.getMessage().startsWith("column " + (position + 1)), error.getMessage());
        assertTrue(error.reason().contains(advice), error.getMessage());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CONSTANT", "LOAD"})
    void everyOperationAgreesWithItsFoldingAndWithDifferences(Op op) {
        double h = 1e-6;
        for (double[] point : new double[][] {{0.3, 0.7, 0.2}, {1.9, 0.4, 1}, {-0.6, -1.3, 2}, {-2.2, 0.9, 2}}) {
            Node[] inputs = Arrays.copyOf(new Node[] {x, y, z}, op.arity());
            Node f = graph.apply(op, inputs);
            Node[] constants = Arrays.stream(point)
                    .limit(op.arity())
                    .mapToObj(graph::constant)
                    .toArray(Node[]::new);
            assertEquals(graph.apply(op, constants).value(), at(f, point));
            for (int k = 0; k < inputs.length && !Double.isNaN(at(f, point)); k++) {
                double[] above = point.clone();
                double[] below = point.clone();
                above[k] += h;
                below[k] -= h;
                for (Node g : List.of(f, slope(f, x))) {
                    assertEquals((at(g, above) - at(g, below)) / (2 * h), at(slope(g, inputs[k]), point), 1e-7);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^2; 0; 0; 2
            x^1; 0; 1; 0
            x^0; 0; 0; 0
            x^3; -2; 12; -12
            x^11; -1; 11; -110
            x^-2; -1; 2; 6
            x^(y + 2); 0; 0; 2
            x^(y + 1); 0; 1; 0
            y^x; 2; 0; 0
            x^2.5; 0; 0; 0
            if(x > 0, sqrt(x)*log(x), x^2); -1; -2; 2
            max(1, sqrt(x)); 0; 0; 0
            1/(1 + exp(x)); 800; 0; 0
            tanh(x); 0; 1; 0
            tanh(x); 800; 0; 0
            """)
    void derivativesAreRightAtAwkwardPoints(String text, double point, double first, double second) {
        Node slope = slope(node(text), x);
        assertEquals(first, at(slope, point, 0), 1e-13);
        assertEquals(second, at(slope(slope, x), point, 0), 1e-13);
    }

    @Test
    void onlyTheLenientGradientTakesZeroTimesInfinityForZero() {
        assertEquals(Double.NaN, at(slope(node("sqrt(x)^2"), x), 0));
        for (Node slope : Derivatives.lenientGradient(graph, node("1/(1 + (z/x)^y)"), List.of(x, y))) {
            assertEquals(0, at(slope, 2, 0.5, 0), 0);
            assertEquals(0, at(slope, 2, -0.5, 0), 0);
        }
    }

    @Test
    void aLongFlatSumCompiles() {
        int terms = 10_000;
        Node f = node(
                IntStream.rangeClosed(1, terms).mapToObj(k -> "(x-" + k + ")^2").collect(Collectors.joining("+")));
        double[] outputs = new double[2];
        new ScalarFunction(graph, List.of(f, slope(f, x))).copy().evaluate(new double[] {0}, outputs);
        assertArrayEquals(new double[] {terms * (terms + 1.0) * (2 * terms + 1) / 6, -terms * (terms + 1.0)}, outputs);
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertEquals(2, at(node("abs(".repeat(Parser.DEEPEST) + "x" + ")".repeat(Parser.DEEPEST)), -2));
        for (String piece : List.of("(", "-", "+", "x^", "sin(", "not ", "x?x:", "x[", "sum(i=")) {
            String message = assertThrows(FormulaException.class, () -> node(piece.repeat(5000) + "x"))
                    .reason();
            assertTrue(message.contains("nested 100 deep"), message);
        }
        assertTrue(assertThrows(FormulaException.class, () -> node("x+".repeat(Parser.LONGEST) + "x"))
                .reason()
                .contains("250000 characters"));
    }

    @Test
    void findsLinearInputs() {
        List<Node> all = List.of(x, y, z);
        assertEquals(List.of(x, y), Linearity.largestLinearSubset(graph, node("x - y*exp(-z)/2"), all));
        assertEquals(List.of(y, z), Linearity.largestLinearSubset(graph, node("x*(y + 2*z)"), all));
        assertEquals(List.of(), Linearity.largestLinearSubset(graph, node("x*x + 1/y + if(z > 0, z, 0)"), all));
    }

    @Test
    void readsEquationsAndDeclaredFunctions() {
        Equation model = Parser.parseEquation("log[y] = b1 - b[2]*x1 * exp[-b1*pi]");
        assertEquals(List.of("y"), model.left().orElseThrow().names());
        assertEquals(List.of("b1", "b2", "x1"), model.right().names());
        assertEquals(Optional.empty(), Parser.parseEquation("b1*x").left());
        assertEquals("dot", ((Expression.Call) Parser.parse("dot(g, y)", Map.of("dot", 2))).name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            7/2*2.0 + 7/2.0; 9.5
            K/2 + dble(k)/2; 2.5
            2**(-1) + 2.D0**(-1); 0.5
            - v ** 2; -12.25
            MOD(-7, K) + SIGN(2.0, -V) + D MAX 1(1., V, 2.); 0.5
            NINT(V)/3 + AINT(V)/2 + DIM(V, 1.0); 5
            1.LE.V .AND. .NOT. 1.E1.EQ.V .EQV. .TRUE.; 1
            T; 3.5
            """)
    void fortranHasIntegersAndConditionalAssignment(String text, double expected) {
        FortranBlock globals = new FortranBlock(graph);
        globals.declareInteger("K");
        FortranBlock block = globals.copy();
        block.define("V", x);
        block.assign("k", "V");
        block.assign("NEG", "V .LT. 0.0");
        block.assignIf("NEG", false, "T", "V");
        block.assignIf("NEG", true, "T", "LOG(-V)");
        assertEquals(expected, at(block.evaluate(text), 3.5), 1e-15);
        assertThrows(FormulaException.class, () -> globals.evaluate("T"));
    }
}
