package org.talweg.fit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.fit.search.Fit;

/** Data that are sparse, far from 0, or not what the model expects. */
class AwkwardDataTest {
    private static final String SPARSE_DIP = "x,y\n"
            + "0.2227,3.226\n0.8175,-0.275\n3.699,1.205\n4.219,3.714\n"
            + "4.632,3.657\n4.824,3.883\n6.242,4.487\n9.204,3.853\n";

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "exponential-offset", "y = a*exp(-k*x)"})
    void aDecayOverTimeStampsIsNotTakenForFitted(String model) {
        double first = 1_700_000_060;
        String table =
                Fitting.sampled(x -> 5 * StrictMath.exp((first - x) / 200), Fitting.grid(first, first + 420, 8), 0.01);
        Fit fit = Fitting.fit(table, "model: " + model);
        assertFalse(fit.converged());
        assertTrue(
                fit.warnings().getLast().contains("(x - 1.70000006e9) in place of x"),
                fit.warnings().toString());
        Fit advised = Fitting.fit(table, "model: y = a*exp(-k*(x - 1.70000006e9))");
        assertTrue(advised.converged());
        assertEquals(0.005, Fitting.values(advised)[1], 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential-offset", "exponential-2", "y = a + b*x + c*x^2"})
    void aModelThatRoundingFlattensOverTimeStampsIsNotConverged(String model) {
        double first = 1.7e9;
        String table =
                Fitting.sampled(x -> 5 * StrictMath.exp((first - x) / 3), Fitting.grid(first, first + 39, 40), 0.01);
        Fit fit = Fitting.fit(table, "model: " + model);
        assertFalse(fit.converged());
        assertTrue(
                fit.warnings().getLast().contains("(x - 1.7e9) in place of x"),
                fit.warnings().toString());
    }

    @Test
    void aRedundantParameterOverYearsIsStillConverged() {
        String table = Fitting.sampled(x -> 3 + 0.5 * x, Fitting.grid(1990, 2020, 31), 0.01);
        assertTrue(Fitting.fit(table, "model: y = c + a*b*x").converged());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,1,2,3,4/y,2,4,5,9 | line",
                "time,1,2,3,4/mass,2,4,5,9 | mass = a*time + b",
                "1 2 3 4/2 4 5 9 | exponential",
                "time,1,2,3,4/mass,2,4,5,9/error,1,1,1,1 | y = a*time"
            })
    void aTransposedTableIsRefusedAsThat(String rows, String model) {
        String message = Fitting.complaint(rows.replace('/', '\n'), "model: " + model);
        assertTrue(message.contains("each variable in a row"), message);
    }

    @Test
    void aPeakIsFoundBetweenTwoObservations() {
        Fit fit = Fitting.fit(SPARSE_DIP, "model: gaussian");
        assertTrue(fit.converged(), fit.warnings().toString());
        assertTrue(Fitting.values(fit)[2] > 1 && Fitting.values(fit)[2] < 3.5);
    }

    @Test
    void logarithmsOfDosesGetTheirOwnModel() {
        String table = Fitting.sampled(x -> 100 / (1 + StrictMath.pow(10, x + 6.5)), Fitting.grid(-9, -4, 11), 0.1);
        String message = Fitting.complaint(table, "model: dose-response");
        assertTrue(message.startsWith("t.csv, line 2: the dose is -9"), message);
        Fit advised = Fitting.fit(table, "model: " + message.split("'")[1]);
        assertEquals(-6.5, Fitting.values(advised)[3], 0.01);
    }
}
