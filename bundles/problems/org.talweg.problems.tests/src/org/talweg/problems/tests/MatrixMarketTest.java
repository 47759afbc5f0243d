package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.catalog.Spec;
import org.talweg.core.InputException;
import org.talweg.core.problem.Gradient;
import org.talweg.core.problem.Hessian;
import org.talweg.core.problem.HessianProduct;
import org.talweg.core.problem.Problem;
import org.talweg.core.run.Count;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.StoppingRules;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Mutations;

class MatrixMarketTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String LOWER =
            BANNER + "coordinate real symmetric\n% é\n3 3 5\n1 1 4\n2 1 -1\n2 2 5\n3 1 2\n3 3 6\n";
    private static final double[] DENSE = {4, -1, 2, -1, 5, 0, 2, 0, 6};

    @TempDir
    Path folder;

    private Problem problem(byte[] content, String settings) throws IOException {
        Path file = Files.write(folder.resolve("a b.mtx"), content);
        return BuiltIns.problem(
                Spec.parse("matrix " + settings).with("file", file.toString()).toString());
    }

    private Problem problem(String text) throws IOException {
        return problem(text.getBytes(StandardCharsets.UTF_8), "");
    }

    private static double[] hessian(Problem problem) {
        double[] hessian = new double[problem.dimension() * problem.dimension()];
        Arrays.fill(hessian, Double.NaN);
        ((Hessian) problem).hessian(problem.start(), hessian);
        return hessian;
    }

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coordinate real symmetric;3 3 5;1 1 4;1 2 -1;2 2 5;1 3 2;3 3 6",
                "COORDINATE Integer General (remark);;3 3 7;3 3 6;1 2 -1;2 1 -1;1 3 2;3 1 2;2 2 5;1 1 4",
                "coordinate real general;3 3 9;1 1 3;1 1 1;2 1 -.5;2 1 -5D-1;1 2 -1;2 2 5;3 1 2;1 3 2;3 3 0.6+01",
                "array real general;3 3;4;-1;2;-1;5;0;2;0;6",
                "array integer symmetric;3 3;4;-1;2;5;0;6"
            })
    void everyStorageGivesTheSameMatrix(String text) throws IOException {
        assertArrayEquals(DENSE, hessian(problem(BANNER + text.replace(';', '\n'))));
    }

    @Test
    void everyWayOfSavingGivesTheSameMatrix() throws IOException {
        for (byte[] content : List.of(
                gzipped(LOWER),
                ("\uFEFF" + LOWER.replace("\n", " \r\n")).getBytes(StandardCharsets.UTF_8),
                LOWER.replace('\n', '\r').replace(' ', '\t').getBytes(StandardCharsets.ISO_8859_1),
                LOWER.getBytes(StandardCharsets.UTF_16),
                LOWER.strip().getBytes(StandardCharsets.UTF_16LE))) {
            assertArrayEquals(DENSE, hessian(problem(content, "")));
        }
    }

    @Test
    void aPatternIsOnesAndRoundingIsNoAsymmetry() throws IOException {
        assertArrayEquals(
                new double[] {1, 1, 1, 0}, hessian(problem(BANNER + "coordinate pattern symmetric\n2 2 2\n1 1\n2 1")));
        double[] rounded = hessian(problem(BANNER + "array real general\n2 2\n1\n0.3\n0.30000000000000004\n1"));
        assertEquals(rounded[1], rounded[2]);
    }

    @Test
    void theQuadraticHasItsValueGradientAndProducts() throws IOException {
        Problem problem = problem(LOWER);
        double[] x = {1, 2, 3};
        double[] result = {9, 9, 9};
        ((HessianProduct) problem).hessianTimes(problem.start(), x, result);
        assertArrayEquals(new double[] {8, 9, 20}, result);
        assertEquals(37, ((Gradient) problem).valueAndGradient(x, result));
        assertArrayEquals(new double[] {7, 8, 19}, result);
        assertEquals(37, problem.value(x));
        Problem solvedByOnes = problem(LOWER.getBytes(StandardCharsets.UTF_8), "rhs=row-sums");
        assertArrayEquals(
                new double[] {1, 1, 1},
                BuiltIns.solve("bfgs", solvedByOnes).best().x(),
                1e-6);
    }

    @Test
    void conjugateGradientsTakeQinsCountOnTheGridAsAFile() throws IOException {
        StringBuilder text = new StringBuilder(BANNER + "coordinate real symmetric\n900 900 4322\n");
        for (int i = 0; i < 900; i++) {
            for (int j = 0; j <= i; j++) {
                if (Math.abs(i / 30 - j / 30) <= 1 && Math.abs(i % 30 - j % 30) <= 1) {
                    text.append((i + 1) + " " + (j + 1) + (i == j ? " 8\n" : " -1\n"));
                }
            }
        }
        Outcome outcome = BuiltIns.solve(
                "cg-fr / exact",
                problem(text.toString()),
                StoppingRules.DEFAULT.withNorm(Norm.EUCLIDEAN).withRelativeGradient(true));
        assertTrue(outcome.converged());
        assertEquals(34, outcome.counts().get(Count.ITERATIONS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "array real general;2 2;1;2;3;4 | not symmetric: entry (2, 1) is 2, but entry (1, 2) is 3",
                "coordinate real general;2 2 1;1 2 7 | line 3: the matrix is not symmetric: entry (1, 2) is 7, but",
                "coordinate real skew-symmetric;2 2 0 | line 1: the matrix is not symmetric",
                "coordinate real general;2 3 0 | line 2: the matrix is not square: it is 2 × 3",
                "coordinate complex hermitian;2 2 0 | line 1: the field must be real, double or integer",
                "coordinate real symmetric;2 2 2;1 2 1;2 1 1 | line 4: a symmetric file holds one triangle",
                "coordinate real general;2 2 1;0 1 1 | line 3: the row must be a whole number from 1 to 2, not 0",
                "coordinate real general;2 2 2;1 1 1 | line 3: the file ends after 1 of its 2 entries",
                "coordinate real general;2 2 1;1 1 1;2 2 1 | line 4: there are more entries than the 1",
                "coordinate real general;2 2 1;1 1 1,5 | line 3: '1,5' is not a number (write decimals with a point)",
                "coordinate real general;2 2 1;1 1 nan | line 3: 'nan' is not a number",
                "coordinate real general;2 2 1;1 1 | line 3: expected 'row column value', but found 2 fields",
                "coordinate real general;2000000000 2000000000 1 | does not fit in memory",
                "array real general;2000000000 2000000000 | does not fit in memory",
                "coordinate | line 1: a Matrix Market file begins like"
            })
    void faultsAreNamedWithTheirLine(String text, String message) {
        String actual = assertThrows(InputException.class, () -> problem(BANNER + text.replace(';', '\n')))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void anArchiveMustBeUnpacked() throws IOException {
        String tar = "a.mtx" + "\0".repeat(252) + "ustar" + "\0".repeat(250) + LOWER;
        for (byte[] archive : List.of(gzipped(tar), ("PK\3\4" + LOWER).getBytes(StandardCharsets.UTF_8))) {
            String message = assertThrows(InputException.class, () -> problem(archive, ""))
                    .getMessage();
            assertTrue(message.contains("is an archive; unpack it"), message);
        }
    }

    @Test
    void aGzipFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = gzipped(LOWER);
        for (int length : new int[] {5, 20, whole.length - 3}) {
            assertTrue(assertThrows(InputException.class, () -> problem(Arrays.copyOf(whole, length), ""))
                    .getMessage()
                    .endsWith("damaged or cut short"));
        }
    }

    @Test
    void mutatedFilesEndInAMatrixOrAClearError() throws IOException {
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 500; trial++) {
            String text = Mutations.of(LOWER, random, List.of("-", "1e308", "99999999999", "0", "%", " 2", "\0"));
            try {
                Problem problem = problem(text);
                assertEquals(0, problem.value(problem.start()), 0, text);
                read++;
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("problem matrix: " + folder), e.getMessage());
            }
        }
        assertTrue(read > 10, read + " were read");
    }
}
