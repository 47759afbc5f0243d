package org.talweg.fit.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.fit.tests.Fitting.complaint;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.data.DataFile;
import org.talweg.fit.FitFigures;
import org.talweg.fit.FitReport;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Regression;
import org.talweg.fit.search.Fit;
import org.talweg.testing.Archives;

class TableTest {
    private static final String MODEL = "model: mass = a + b*time";
    private static final String CLEAN = "time,mass\n0,1.5\n1,-2.25\n2.5,1234.5\n4,7\n";

    private static DataFile read(byte[] bytes, String sheet) throws IOException {
        return DataFile.read("t", new ByteArrayInputStream(bytes), sheet, Optional.empty());
    }

    private static void assertClean(DataFile data, String model) {
        Observations read = new Regression(data, Fitting.settings(model)).observations();
        assertArrayEquals(new double[] {0, 1, 2.5, 4}, read.predictors().getFirst());
        assertArrayEquals(new double[] {1.5, -2.25, 1234.5, 7}, read.responses());
    }

    /** A workbook whose sheets have those rows, each a list of numbers and texts. */
    private static byte[] workbook(List<List<List<Object>>> sheets) throws IOException {
        List<String> texts = new ArrayList<>();
        for (List<List<Object>> sheet : sheets) {
            StringBuilder rows = new StringBuilder();
            int line = 2;
            for (List<Object> row : sheet) {
                rows.append("<row r='" + ++line + "'>");
                for (int c = 0; c < row.size(); c++) {
                    rows.append("<c r='" + (char) ('B' + c) + line
                            + (row.get(c) instanceof Number
                                    ? "'><v>" + row.get(c) + "</v></c>"
                                    : "' t='inlineStr'><is><t>" + row.get(c) + "</t></is></c>"));
                }
                rows.append("</row>");
            }
            texts.add(rows.toString());
        }
        return Archives.zip(Archives.workbook(texts));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time\tmass\r\n0\t1.5\r\n1\t-2.25\r\n2.5\t1234.5\r\n4\t7",
                "time;mass\r0;1,5\r1;-2,25\r2,5;1.234,5\r4;7\r",
                "time,mass\n０,１．５\n1,－2.25\n2.5,1234.5\n4,7\n",
                "sep=;\nTIME ; Mass \n0;1.5\n1;-2.25\n2.5;1'234.5\n4;7\n",
                "  Time (s)   Mass (g)\n  0   1,5\n  1  −2,25\n  2,5 1234,5\n  4   7\n",
                "time [s] mass [g]\n0 1.5D0\n1 -225e-2\n2.5 1.2345E+03\n+4 7.\n",
                "Run 3\nT,25\n\n\"Time, s\",\"Mass (g)\"\n\n0,1.5\n,\n1,-2.25\n2.5,\"1,234.5\"\n4,7\n\n",
                "time,mass\n\"0\",\"1,5\"\n1,\"-2,25\"\n\"2,5\",\"1 234,5\"\n4,7\n",
                "time,mass\ns,g\n0,1.5\n1,-2.25\n# a pause\n2.5,1234.5\n4,7\nTotal,1240.75\nSource: a notebook\n",
                "time,mass\n0,1.5\n1,-2.25\n2.5,1234.5\n4,7\n\nMean,310\nSD,616\nStd. error,308\nMax,1234.5\nn,4\n",
                "time,mass\n0,1.5 # first\n1,-2.25\n2.5,1234.5\t# odd, 2 tries\n4,7\n",
                "time mass\n0 1.5\n1 -2.25  # redone 2 times\n3 #N/A\n2.5 1234.5\n4 7\n",
                "\"time\" \"mass\"\n\"11\" 0 1.5\n\"14\" 1 -2.25\n\"3\" 2.5 1234.5\n\"40\" 4 7\n",
                "\"time\",\"mass\"\n\"11\",0,1.5\n\"14\",1,-2.25\n\"3\",2.5,1234.5\n\"40\",4,7\n",
                "# a title\n# time mass\n0 1.5\n1 -2.25\n2.5 1234.5\n4 7\n",
                "\"time\" \"mass\"\n\"1\" 0 1.5\n\"2\" 1 -2.25\n\"3\" 2.5 1234.5\n\"4\" 4 7\n",
                "id,mass,time,note,\nA 1,1.5,0,\"a,\nb\",\nA 2,-2.25,1,,\ntime,,,\nA 3,1234.5,2.5,o 3,\nA 4,7,4,,\n",
                "time,mass\n0,1.5\n1,-2.25\n3,NA\ntime,mass\n2.5,1234.5\n,9\n5\n6,#N/A\n4,7\n",
                "| time | mass |\n|---|---|\n| 0 | 1.5 |\n| 1 | -2.25 |\n| 2.5 | 1234.5 |\n| 4 | 7 |\n",
                "time\t\tmass\n0\t\t1.5\n1\t\t-2.25\n2.5\t1234.5\n4\t\t7\n"
            })
    void aTableReadsLikeTheCleanOne(String text) {
        assertClean(DataFile.parse("t", text, Optional.empty()), MODEL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.5\n1,-2.25\n2.5,1234.5\n4,7",
                "My data\n0 1,5\n1 -2,25\n2,5 1234,5\n4 7",
                ",Zeit,Gewicht\n0,0,1.5\n1,1,-2.25\n2,2.5,1234.5\n3,4,7",
                "Y value,X value\n1.5,0\n-2.25,1\n1234.5,2.5\n7,4",
                "ydata,xdata\n1.5,0\n-2.25,1\n1234.5,2.5\n7,4",
                "year,flux\n0,1.5\n1,-2.25\n2.5,1234.5\n4,7",
                "Y,X\n1.5,0\n-2.25,1\n1234.5,2.5\n7,4"
            })
    void xAndYAreFoundByNameOrPosition(String text) {
        assertClean(DataFile.parse("t", text, Optional.empty()), "model: y = a + b*x");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingIsRead(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + CLEAN.replace("mass", "Größe (µm)");
        assertClean(read(text.getBytes(charset), ""), "model: größe = a + b*time");
    }

    @Test
    void aWorkbookIsReadAndItsSheetChosen() throws IOException {
        List<List<Object>> table = List.of(
                List.of("A title"),
                List.of("Time (s)", "Mass"),
                List.of(0, 1.5),
                List.of(1, "-2,25"),
                List.of(2.5, 1234.5),
                List.of(4, 7));
        List<List<Object>> other = List.of(List.of(1, 2), List.of(3, 4));
        assertClean(read(workbook(List.of(List.of(List.of("Notes")), table)), ""), MODEL);
        byte[] two = workbook(List.of(other, table));
        assertClean(read(two, "s2"), MODEL);
        assertClean(read(two, "2"), MODEL);
        assertEquals(
                "t: several sheets hold numbers (S1, S2); choose one with the option 'sheet'",
                assertThrows(InputException.class, () -> read(two, "")).getMessage());
        assertTrue(assertThrows(InputException.class, () -> read(Arrays.copyOf(two, 200), ""))
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void rowsLeftOutAreCountedAndOnlyForColumnsInUse() {
        Fit fit = Fitting.fit("time,mass,other\n0,1,\n1,,5\n2,5,NA\nNaN,2,1\n3,7,bad\n", MODEL);
        assertEquals(2, fit.regression().leftOut());
        assertEquals(List.of("2 rows left out for a missing value: lines 3, 5."), fit.warnings());
        assertArrayEquals(new double[] {1, 2}, Fitting.values(fit), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time;mass/1;1,234/2;2,345/3;3,100 | line 2: '1,234' may be 1234 or 1.234",
                "time;mass/1;1.5/2;2,5/3;3.5 | line 3: '2,5' in the column mass is not a number with a decimal point",
                "time,mass/1,<0.01/2,2/3,3/4,5 | line 2: '<0.01' in the column mass is not a number",
                "time,mass/1,low/2,2/3,3/4,5 | line 2: 'low' in the column mass is not a number",
                "time,mass/1,1/2,2/3,3/4,high | line 5: 'high' in the column mass is not a number",
                "time,mass/1,2/2,2,5/3,3/4,5 | line 3: it has 3 cells, but the table has 2",
                "time,mass/1,2,5/2,2,5/3,3,1/4,5,0 | line 2: it has 3 cells, but the table has 2",
                "time mass/1 2/2/3 3/4 5 | line 3: it has 1 value where the others have 2",
                "time,mass/1,2/2,3/3,\"3/4,5 | line 4: a quotation mark is opened and never closed",
                "time,mass,mass/1,2,3/2,3,4/3,3,5 | mass may be the column col2 or col3",
                "time,mass/2020-01-01,2/2020-01-02,3 | a date or time such as '2020-01-01' is no number",
                "time,mass/0:01:30,2/0:02:00,3 | a date or time such as '0:01:30' is no number",
                "time,mass | no row with two numbers"
            })
    void whatIsAmbiguousOrWrongIsNamed(String lines, String expected) {
        String message = complaint(lines.replace('/', '\n'), MODEL);
        assertTrue(message.startsWith("t.csv") && message.contains(expected), message);
    }

    @Test
    void theDecimalMarkCanBeGiven() {
        String table = "time;mass\n1;1,000\n2;2,000\n3;3,000\n";
        assertEquals(1, Fitting.values(Fitting.fit(table, MODEL, "decimal: comma"))[1], 1e-9);
        assertEquals(1000, Fitting.values(Fitting.fit(table, MODEL, "decimal: point"))[1], 1e-9);
    }

    @Test
    void aMutatedFileEndsInAFitOrAClearError() throws IOException {
        byte[] book = workbook(List.of(List.of(List.of("time", "mass"), List.of(1, 2), List.of(2, 3), List.of(4, 4))));
        byte[] symbols = ",;\t \n\r\"'#.e-0919x(|\0".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(11);
        int fitted = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = trial % 10 == 0
                    ? book.clone()
                    : CLEAN.replace(',', ",; \t".charAt(trial % 4)).getBytes(StandardCharsets.UTF_8);
            for (int k = random.nextInt(6); k >= 0; k--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(8) == 0 ? (byte) random.nextInt() : symbols[random.nextInt(symbols.length)];
            }
            try {
                Fit fit = Fitting.fit(read(bytes, ""), Fitting.settings("model: line"));
                assertFalse(FitReport.estimates(fit).isEmpty()
                        || FitFigures.curve(fit).curves().isEmpty());
                fitted++;
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)(t[:,]|model: ).*"), e.getMessage());
            }
        }
        assertTrue(fitted > 50 && fitted < 550, fitted + " fitted");
    }
}
