package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.Problem;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.SifSamples;

/** The parts of the format that CutestTest's files do not use, each with a value worked out from its definition. */
class SifFormatTest {
    private static final String FREE = "; BOUNDS; FR B 'DEFAULT'; ";

    /** f is one element of x = 2 and y = 3, with the parameter P = 7. */
    private static final String ONE_ELEMENT = "VARIABLES; _ X; _ Y; GROUPS; N G" + FREE + "START POINT; _ S X 2 Y 3;"
            + "ELEMENT TYPE; EV T V _ W; EP T P; ELEMENT USES; T E T; V E V _ X; V E W _ Y; P E P 7;"
            + "GROUP USES; E G E; ENDATA; ELEMENTS; TEMPORARIES; I K; R A; L Q; ";

    @TempDir
    Path folder;

    private Problem read(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("T.SIF"), content);
        return BuiltIns.problem(new Spec("sif", Map.of("file", file.toString())).toString());
    }

    private Problem problem(String lines) throws IOException {
        return read(SifSamples.file(lines).getBytes(StandardCharsets.UTF_8));
    }

    /** f, the gradient and the Hessian at the start. */
    private static double[] atStart(Problem problem) {
        double[] x = problem.start();
        double[] gradient = new double[x.length];
        double[] hessian = new double[x.length * x.length];
        double f = problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient);
        problem.ability(Hessian.class).orElseThrow().hessian(x, hessian);
        return Stream.of(new double[] {f}, gradient, hessian)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IS K I 10; RI V K | 17",
                "ID K I 20; RI V K | -2",
                "IR K R; RI V K | -2",
                "IE 2 _ 2; I/ K I _ 2; AI V K | -3",
                "RS V R 1 | 3.5",
                "AE A(I) _ 4; AA V A(I) 1 | 5",
                "AE A(I,,I) _ 4; AS V A-7,-7 1 | -3",
                "AD V R 5 | -2",
                "RE S _ 1.5D0; A- V R _ S | -4",
                "AF V LOG10 1+3 | 3",
                "R( V ABS _ R | 2.5",
                "RE V _ 0; IE M _ -3; IE 1 _ 1; DO J 1 _ I; DI J M; RI S J; R+ V V _ S; OD | -6",
                "RE V _ 9; IE 1 _ 1; DO J 1 _ I; RE V _ 0; ND | 9"
            })
    void parameterCardsAndLoops(String cards, double value) throws IOException {
        Problem problem = problem("IE I _ -7; RE R _ -2.5; " + cards + "; VARIABLES; _ X; GROUPS; N G" + FREE
                + "START POINT; Z S X _ V; ENDATA");
        assertEquals(value, problem.start()[0]);
    }

    @Test
    void groupsMayComeFirstAndRepeatsAddUp() throws IOException {
        Problem problem = problem("ROWS; N G; N H 'SCALE' 4; E G; COLUMNS; _ X G 1 H 8; _ Y G 5 'SCALE' 9; _ X G 2;"
                + "RHS'; _ C G 1 'DEFAULT' 20; _ OTHER G 99; BOUNDS; MI B X; PL B X; LO B Y -1D20; LO OTHER X 0;"
                + "START POINT; V S 'DEFAULT' 2; M S G 9; _ S Y 3 G 9; V OTHER X 9; ENDATA");
        assertArrayEquals(new double[] {(6 + 15 - 1) + (16 - 20) / 4.0, 5, 5, 0, 0, 0, 0}, atStart(problem));
    }

    @ParameterizedTest
    @ValueSource(strings = {"QUADRATIC", "HESSIAN", "QUADS", "QUADOBJ", "QSECTION"})
    void aQuadraticNeedsNoGroup(String heading) throws IOException {
        Problem problem = problem("IE I _ 1; RE H _ 2; VARIABLES; _ X1; _ Y" + FREE + "START POINT; _ S X1 2 Y 3;"
                + heading + "; X X(I) X(I) 4 Y 1; Z Y X(I) _ H; ENDATA");
        assertArrayEquals(new double[] {8 + 18, 8 + 9, 6, 4, 3, 3, 0}, atStart(problem));
    }

    @Test
    void anElementMayBringAVariableAndUseItTwice() throws IOException {
        Problem problem = problem("VARIABLES; _ X; GROUPS; N G" + FREE + "START POINT; _ S 'DEFAULT' 3;"
                + "ELEMENT TYPE; EV T V _ W; ELEMENT USES; T 'DEFAULT' T;"
                + "V E V _ NEW; V E W _ NEW; V UNUSED V _ X;"
                + "GROUP USES; E G E 2; ENDATA; ELEMENTS; INDIVIDUALS; T T;"
                + "F _ _ V*W; G V _ W; G W _ V; H V W 1.0; ENDATA");
        assertArrayEquals(new double[] {18, 0, 12, 0, 0, 0, 4}, atStart(problem));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "F _ _ V*(7/2) | 6",
                "A K _ P/2; F _ _ K/2*w | 3",
                "A Q _ .NOT.V.GT.W.AND..TRUE.; I Q A 1.0; E Q A LOG(-V); F _ _ A | 1",
                "A Q _ 3.LE.V.OR..FALSE.; I Q A 1.0; E Q A 2.0; E+ _ _ +W; F _ _ A | 5",
                "F _ _ DMAX1(V,W,P)+MOD(P,W)+MIN(V,W) | 10",
                "F _ _ DSQRT(DBLE(INT(P+2.5)))*LOG10(1D2) | 6",
                "A SUM _ 1.D0; A IF _ 2; A EXP _ 3; A PI _ 4; A OR _ 5; F _ _ SUM+IF+EXP+PI+OR | 15",
                "F _ _ W*-V**(-1)+V**-1 | -1",
                "F _ _ -V**W**2 | -512"
            })
    void fortranExpressions(String cards, double value) throws IOException {
        assertEquals(value, atStart(problem(ONE_ELEMENT + "INDIVIDUALS; T T; " + cards + "; ENDATA"))[0]);
    }

    @Test
    void derivativesThatAreNotGivenAtAllAreWorkedOut() throws IOException {
        double[] expected = {36, 36, 24, 18, 24, 24, 8};
        String value = ONE_ELEMENT + "GLOBALS; A A _ 2.0; INDIVIDUALS; T T; F _ _ (V*W)**A; ";
        assertArrayEquals(expected, atStart(problem(value + "ENDATA")));
        assertArrayEquals(expected, atStart(problem(value + "G V _ A*V*W*W; G W _ A*V*V*W; ENDATA")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IE P _ 2 $-PARAMETER; IE N _ 1; DO I 1 _ P; IM N N 2; ND | 4096",
                "IE P _ 9 $-PARAMETER; IE 7 _ 7; I/ N P _ 7; IM N N 5 | 335",
                "IE POWER _ 3 $-PARAMETER; IE P _ 9 $-PARAMETER; IA N P 100 | 101",
                "IE P _ 2 $-PARAMETER; IE Q _ 3 $-PARAMETER; I* N P _ Q | 49",
                "IE P _ 2 $-PARAMETER; IE Q _ 3 $-PARAMETER; I* N P _ Q | 22"
            })
    void aSizeIsFoundHoweverItGrows(String cards, int n) throws IOException {
        Path file = Files.writeString(
                folder.resolve("T.SIF"),
                SifSamples.file(
                        "IE 1 _ 1;" + cards + "; VARIABLES; DO I 1 _ N; X X(I); ND; GROUPS; N G" + FREE + "ENDATA"));
        assertEquals(
                n,
                BuiltIns.problem(new Spec("sif", Map.of("file", file.toString())).toString(), n)
                        .dimension());
    }

    @Test
    void freeFormatReadsLikeFixed() throws IOException {
        Problem free = read("""
                NAME          FREE
                FREE FORMAT
                VARIABLES;_X;_Y $ two variables
                GROUPS;N G X 1.0 Y 2.0
                FIXED FORMAT
                CONSTANTS
                    C         G         - 3.0
                FREE FORMAT
                BOUNDS;FR B 'DEFAULT';GROUP TYPE;GV L2 T
                GROUP USES;T G L2;ENDATA
                GROUPS        FREE
                FREE FORMAT
                INDIVIDUALS;T L2;F__T*T
                ENDATA
                """.getBytes(StandardCharsets.UTF_8));
        assertArrayEquals(new double[] {9, 6, 12, 2, 4, 4, 8}, atStart(free));
    }

    @Test
    void everyWayOfSavingGivesTheSameProblem() throws IOException {
        String text = "* Moré\n" + SifSamples.BOWL;
        double[] expected = atStart(read(text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(4, expected[0]);
        for (byte[] content : List.of(
                ("\uFEFF" + text.replace("\n", " \t\r\n\r\n")).getBytes(StandardCharsets.UTF_8),
                text.replace(" RE CENTRE              1.0", " RE CENTRE\t\t1.0").getBytes(StandardCharsets.ISO_8859_1),
                ("\n" + text)
                        .replace("\n", "\n\n")
                        .lines()
                        .map("%-72sBOW00010\n"::formatted)
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8),
                text.strip().getBytes(StandardCharsets.UTF_16))) {
            assertArrayEquals(expected, atStart(read(content)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "XE C X 1 | line 6: the problem has constraints, which Talweg does not take: C is an equation",
                "L C | C is an inequality",
                "DN D G 1 G 2 | has combined groups",
                "RANGES | line 3: the problem has bounds, which Talweg does not take: X is ≥ 0, as is every variable",
                "BOUNDS; FR B 'DEFAULT'; FX B X 2 | has bounds, which Talweg does not take: X is fixed at 2",
                "BOUNDS; MI B X | X is ≤ 0",
                "VARIABLES; _ Y 'INTEGER' | has integer variables",
                "ENDATA; ELEMENTS; TEMPORARIES; F MINE | has external functions, which Talweg does not take: MINE",
                "N G Y 1 | line 6: there is no variable 'Y'",
                "N G X 1,5 | '1,5' in columns 25–36 is not a number",
                "N G 'SCALE' 0 | the scale of the group G is 0",
                "RE Z _ 0; RD R Z 1; ZN G X _ R | the real parameter 'R' is Infinity",
                "IE Z _ 0; ID R Z 1 | the integer R overflows, or is divided by zero",
                "IE Z _ 0; DO I Z _ Z; DI I Z; ND | the step of this loop is 0",
                "IE Z _ 0; DO I Z _ Z | line 7: this loop is not closed",
                "IE Z _ 0; IE N _ 2E9; DO I Z _ N; ND | the problem is too large",
                "BUONDS | unknown heading 'BUONDS'; did you mean BOUNDS",
                "INDIVIDUALS | is an ENDATA missing?"
            })
    void refusalsAndFaultsAreNamed(String cards, String message) {
        assertRefused("VARIABLES; _ X; GROUPS; N G; " + cards + "; ENDATA", message);
    }

    @Test
    void faultsOfElementsAreNamed() {
        assertRefused(ONE_ELEMENT + "ENDATA", "the element type T has no F card");
        assertRefused(ONE_ELEMENT + "INDIVIDUALS; T T; F _ _ V*(W; ENDATA", "line 29: in the expression 'V*(W'");
        assertRefused(ONE_ELEMENT + "INDIVIDUALS; T T; F _ _ V", "the file ends before ENDATA");
        assertRefused(
                ONE_ELEMENT.replace("P E P 7;", "") + "INDIVIDUALS; T T; F _ _ V; ENDATA",
                "the element E is not given its parameter P");
    }

    private void assertRefused(String lines, String message) {
        String actual = assertThrows(InputException.class, () -> problem(lines)).getMessage();
        assertTrue(actual.contains(message), actual);
    }
}
