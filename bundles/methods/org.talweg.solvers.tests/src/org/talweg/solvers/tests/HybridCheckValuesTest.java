package org.talweg.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.talweg.solvers.tests.Methods.iterates;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.core.Numbers;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.DataSet;
import org.talweg.testing.NeedsData;
import org.talweg.testing.SharedData;

/** The probe's x_5 for the hybrid conjugate gradient methods, against an independent implementation. */
class HybridCheckValuesTest {
    /** A table row, "| `SPEC`, step 0.6 | (x) |", with the step and the brackets optional. */
    private static final Pattern ROW =
            Pattern.compile("\\| `([^`]+)`(?:, step ([\\d.]+))? \\| \\(?(-?\\d\\.\\d{12},[^)|]+).*");

    private static final Pattern SENTENCE = Pattern.compile("With step ([\\d.]+), `([^`]+)` .* ends at (.+)\\.");

    @ParameterizedTest
    @CsvSource({
        "al-naemi-2022, 2",
        "al-bayati-2004, 3",
        "younis-2008, 4",
        "aljarjary-2024, 3",
        "ismael-2013, 5",
        "hassan-2013, 4",
        "wu-2021, 7"
    })
    @NeedsData(DataSet.CHECK_VALUES)
    void everyCheckValueHolds(String paper, int expected) {
        int checked = 0;
        for (String line : SharedData.lines("methods/" + paper + ".md")) {
            Matcher row = ROW.matcher(line);
            Matcher sentence = SENTENCE.matcher(line);
            if (row.matches()) {
                check(row.group(1), Objects.requireNonNullElse(row.group(2), "0.2"), row.group(3));
                checked++;
            } else if (sentence.matches()) {
                check(sentence.group(2), sentence.group(1), sentence.group(3));
                checked++;
            }
        }
        assertEquals(expected, checked);
    }

    private static void check(String solver, String step, String expected) {
        String method = solver + " / fixed step=" + step;
        assertArrayEquals(
                Numbers.parseList(expected),
                iterates(method, BuiltIns.problem("probe"), 5).get(5),
                1e-9,
                method);
    }
}
