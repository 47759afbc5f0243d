package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.testing.CutestProblems.problem;
import static org.talweg.testing.CutestProblems.referenceSpec;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.math.Vectors;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Jacobian;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.Residuals;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.CutestProblems;
import org.talweg.testing.DataSet;
import org.talweg.testing.Mutations;
import org.talweg.testing.NeedsData;
import org.talweg.testing.ReferenceRow;

/** Reads the SIF files of CUTEst, and checks their values, derivatives and sizes. */
@NeedsData(DataSet.CUTEST)
class CutestTest {
    /** Files whose own second derivatives disagree with their first. */
    private static final Set<String> WRONG_HESSIANS = Set.of("ECKERLE4LS", "HIMMELBF", "WATSON");

    private static double[] moved(Problem problem) {
        double[] x = problem.start();
        Arrays.setAll(x, i -> x[i] + 0.01 * StrictMath.sin(i + 1));
        return x;
    }

    private static double[] gradient(Problem problem, double[] x) {
        double[] gradient = unwritten(x.length);
        assertEquals(
                problem.value(x), problem.ability(Gradient.class).orElseThrow().valueAndGradient(x, gradient));
        return gradient;
    }

    private static double[] hessian(Problem problem, double[] x) {
        double[] hessian = unwritten(x.length * x.length);
        problem.ability(Hessian.class).orElseThrow().hessian(x, hessian);
        return hessian;
    }

    private static List<String> names() {
        return CutestProblems.reference().column("problem");
    }

    private static double[] unwritten(int length) {
        return DoubleStream.generate(() -> Double.NaN).limit(length).toArray();
    }

    private static double distance(double[] expected, double[] actual) {
        double[] difference = actual.clone();
        Vectors.addScaled(-1, expected, difference);
        return Vectors.norm(difference) / Vectors.norm(expected);
    }

    @Test
    void everyFileAgreesWithTheReference() {
        assertEquals(159, names().size());
        assertEquals(159, CutestProblems.catalog().collection("cutest").size());
        List<String> columns = List.of("f0", "gradient_norm0", "f1", "gradient_norm1");
        for (String name : names()) {
            ReferenceRow row = CutestProblems.reference().row("problem", name);
            Problem problem = problem(referenceSpec(name));
            assertEquals(row.integer("n"), problem.dimension(), name);
            double[] measured = Stream.of(problem.start(), moved(problem))
                    .flatMapToDouble(x -> DoubleStream.of(problem.value(x), Vectors.norm(gradient(problem, x))))
                    .toArray();
            for (int k = 0; k < 4; k++) {
                double expected = row.number(columns.get(k));
                assertEquals(expected, measured[k], 1e-9 * Math.abs(expected), name + ", " + columns.get(k));
            }
        }
    }

    /** Two independent sources: what each file's author wrote out, and differentiation of the F cards. */
    @Test
    void theFilesDerivativesAgreeWithAutomaticOnes() {
        Map<String, Double> wrong = new TreeMap<>();
        for (String name : names()) {
            Problem own = problem(referenceSpec(name));
            Problem automatic = problem(referenceSpec(name) + " derivatives=automatic");
            double[] x = moved(own);
            assertEquals(0, distance(gradient(automatic, x), gradient(own, x)), 1e-9, name);
            double distance = distance(hessian(automatic, x), hessian(own, x));
            if (!(distance < 1e-9)) {
                wrong.put(name, distance);
            }
        }
        assertEquals(WRONG_HESSIANS, wrong.keySet(), wrong::toString);
    }

    @Test
    void productsAgreeWithHessiansAndWithDifferencesOfGradients() {
        Random random = new Random(3);
        for (String name : names()) {
            Problem problem = problem(referenceSpec(name) + " derivatives=automatic");
            double[] x = moved(problem);
            int n = x.length;
            double[] v = Arrays.stream(x)
                    .map(own -> (Math.abs(own) + 1e-3) * random.nextDouble(-1, 1))
                    .toArray();
            double[] hessian = hessian(problem, x);
            gradient(problem, problem.start());
            double[] product = unwritten(n);
            problem.ability(HessianProduct.class).orElseThrow().hessianTimes(x, v, product);
            double[] dense = IntStream.range(0, n)
                    .mapToDouble(i -> Vectors.dot(Arrays.copyOfRange(hessian, i * n, i * n + n), v))
                    .toArray();
            assertEquals(0, distance(dense, product), 1e-10, name);
            double closest = DoubleStream.of(1e-4, 1e-6, 1e-8)
                    .map(h -> distance(product, difference(problem, x, v, h)))
                    .min()
                    .orElseThrow();
            assertEquals(0, closest, 1e-6, name);
        }
    }

    private static double[] difference(Problem problem, double[] x, double[] v, double h) {
        double[] difference = new double[x.length];
        for (int sign : new int[] {-1, 1}) {
            double[] near = x.clone();
            Vectors.addScaled(sign * h, v, near);
            Vectors.addScaled(sign / (2 * h), gradient(problem, near), difference);
        }
        return difference;
    }

    @Test
    void sumsOfSquaresHaveResidualsThatGiveTheirValueAndGradient() {
        int count = 0;
        for (String name : names()) {
            Problem problem = problem(referenceSpec(name));
            Optional<Residuals> squares = problem.ability(Residuals.class);
            if (squares.isEmpty()) {
                continue;
            }
            count++;
            double[] x = moved(problem);
            double[] r = unwritten(squares.get().residualCount());
            double[] jacobian = unwritten(r.length * x.length);
            squares.get().residuals(x, r);
            problem.ability(Jacobian.class).orElseThrow().jacobian(x, jacobian);
            double[] gradient = new double[x.length];
            for (int k = 0; k < jacobian.length; k++) {
                gradient[k % x.length] += 2 * r[k / x.length] * jacobian[k];
            }
            assertEquals(problem.value(x), Vectors.dot(r, r), 1e-12 * problem.value(x), name);
            assertEquals(0, distance(gradient(problem, x), gradient), 1e-9, name);
        }
        assertEquals(115, count);
        assertEquals(Optional.empty(), problem("ARWHEAD").ability(Residuals.class));
    }

    @Test
    void arwheadScalesToAHundredThousandVariables() {
        Problem problem = problem("ARWHEAD N=100000");
        assertEquals(3 * 99_999, problem.value(problem.start()));
        assertEquals(8 * 99_999, gradient(problem, problem.start())[99_999]);
    }

    @ParameterizedTest
    @CsvSource({
        "ARWHEAD, 5000, N=5000",
        "DIXMAANB, 3000, M=1000",
        "FMINSRF2, 961, P=31",
        "EIGENALS, 110, N=10",
        "MSQRTALS, 529, P=23",
        "SPMSRTLS, 499, M=167",
        "NCB20, 110, N=100",
        "VAREIGVL, 50, N=49",
        "BRYBND, 77, N=77",
        "ARWHEAD, 2, N=2",
        "ROSENBR, 2, ''"
    })
    void aSizeFindsItsParameter(String name, int n, String setting) {
        Problem expected = problem(name + " " + setting);
        assertEquals(n, expected.dimension());
        assertEquals(expected.value(moved(expected)), problem(name, n).value(moved(expected)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DIXMAANB | 1000 | DIXMAANB.SIF: no value of M gives n = 1000; M=333 gives 999; M=334 gives 1002",
                "ROSENBR | 3 | ROSENBR.SIF: n must be 2, not 3",
                "ARWHEAD N=20 | 30 | n must be 20, not 30",
                "POWELLSG | 10 | there is no variable 'X11' (with N=10)",
                "CHNROSNB | 51 | has no value (with N=51)",
                "ARGLINA | 500 | M must be at least N, but is 400 (with N=500)",
                "ARWHEAD N=1e9 | 1000000000 | the problem is too large",
                "ARWHEAD | 900000000 | the problem is too large at n = 900000000",
                "ARWHEAD M=3 | 10 | unknown parameter 'M'",
                "ARWHED | 10 | unknown problem 'ARWHED'; did you mean ARWHEAD"
            })
    void aSizeThatCannotBeHadIsExplained(String spec, int n, String message) {
        String actual =
                assertThrows(InputException.class, () -> problem(spec, n)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void mutatedFilesEndInAProblemOrAClearError(@TempDir Path folder) throws IOException {
        Random random = new Random(11);
        List<String> words = List.of(
                "999999999",
                "-1",
                "0",
                "(",
                ")",
                "$",
                "'DEFAULT'",
                "1D400",
                "**",
                "\t",
                " DO",
                "ND",
                ";",
                "é",
                "FREE FORMAT\n");
        int decoded = 0;
        for (int trial = 0; trial < 600; trial++) {
            String name = List.of("ALLINITU", "DJTL", "STREG", "FMINSRF2", "WATSON", "TRIDIA")
                    .get(trial % 6);
            String cards = Files.readAllLines(DataSet.CUTEST.file(name + ".SIF"), StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("*"))
                    .collect(Collectors.joining("\n"));
            Path file = Files.writeString(folder.resolve("M.SIF"), Mutations.of(cards, random, words));
            try {
                Problem problem = BuiltIns.problem(new Spec("sif", Map.of("file", file.toString())).toString());
                double[] x = problem.start();
                gradient(problem, x);
                problem.ability(HessianProduct.class).orElseThrow().hessianTimes(x, x, x.clone());
                decoded++;
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith(file + ", line "), e.getMessage());
            }
        }
        assertTrue(decoded > 50 && decoded < 500, decoded + " were decoded");
    }
}
