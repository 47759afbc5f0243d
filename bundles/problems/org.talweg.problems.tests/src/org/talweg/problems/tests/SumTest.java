package org.talweg.problems.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.talweg.problems.shapes.Sum;

class SumTest {
    @Test
    void manyTermsLoseNoDigits() {
        // Added plainly, these come to 999999.99984.
        assertEquals(1e6, Sum.over(1, 10_000_000, i -> 0.1));
    }

    @Test
    void smallTermsSurviveLargeOnesThatCancel() {
        double[] values = {1, 1e100, 1, -1e100};
        assertEquals(2, Sum.of(values));
        Sum.accumulateBackwards(values);
        assertArrayEquals(new double[] {2, 1, -1e100, -1e100}, values);
    }

    @Test
    void anOverflowStaysInfinite() {
        assertEquals(Double.POSITIVE_INFINITY, Sum.of(new double[] {1, Double.MAX_VALUE, Double.MAX_VALUE, 1}));
    }
}
