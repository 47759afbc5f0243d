package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

class NumbersTest {
    @Test
    void exactTextReadsBack() {
        new Random(3)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Numbers.parse(Numbers.exact(value))));
        assertEquals(
                "1e-6 0.1 5 1000000 1e7 0",
                DoubleStream.of(1e-6, 0.1, 5, 1e6, 1e7, 0)
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1d", "0x1p3", "1,5", "1e999", "--1"})
    void onlyFiniteDecimalsAreNumbers(String text) {
        assertThrows(InputException.class, () -> Numbers.parse(text));
    }

    @Test
    void listsAreReadAsPeopleWriteThem() {
        for (String text : List.of("-1.2,1", "(−1.2, 1)", " [-1.2 1] ")) {
            assertArrayEquals(new double[] {-1.2, 1}, Numbers.parseList(text));
        }
        assertEquals(
                "entry 2: '' is not a number",
                assertThrows(InputException.class, () -> Numbers.parseList("1,,2"))
                        .getMessage());
    }
}
