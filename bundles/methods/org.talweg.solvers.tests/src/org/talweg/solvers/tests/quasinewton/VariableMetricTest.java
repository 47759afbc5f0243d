package org.talweg.solvers.tests.quasinewton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.solvers.tests.Methods.iterates;
import static org.talweg.solvers.tests.quasinewton.MetricTrace.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.InputException;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.StoppingRules;
import org.talweg.solvers.tests.Methods;
import org.talweg.testing.BuiltIns;

/** What the variable-metric methods have in common, and their published iteration counts. */
class VariableMetricTest {
    @ParameterizedTest
    @CsvSource({
        "bfgs-ldl, bfgs-scaled",
        "bfgs-ldl scale=0, bfgs",
        "bfgs-shanno-phua-2, bfgs-scaled",
        "bfgs-self-scaling b0=4, ssvm phi=1 theta=1 h0=0.25",
        "bfgs-oren, ssvm theta=1",
        "bfgs-al-bayati, bfgs-oren"
    })
    void twoFormsOfOneMethodShareTheirIterates(String one, String other) {
        String search = " / more-thuente c2=0.9 first=natural";
        for (String id : List.of("rosenbrock", "wood", "helical-valley", "trigonometric")) {
            assertClose(
                    iterates(one + search, BuiltIns.problem(id), 12).get(12),
                    iterates(other + search, BuiltIns.problem(id), 12).get(12),
                    1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bfgs-scaled",
                "bfgs-ldl",
                "ssvm",
                "ssvm phi=0.3 theta=0.6",
                "ssvm phi=1",
                "fletcher-switch",
                "bfgs-self-scaling",
                "bfgs-oren",
                "bfgs-shanno-phua-1",
                "bfgs-shanno-phua-2",
                "bfgs-biggs",
                "bfgs-al-bayati",
                "bfgs-snewh",
                "dfp-ihms",
                "dfp-ihms form=secant"
            })
    void exactSearchesOnAQuadraticGiveTheIteratesOfLinearCg(String id) {
        Methods.assertIteratesOfLinearCg(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfgs-ldl", "bfgs-projected", "ssvm", "bfgs-self-scaling", "bfgs-snewh", "dfp-ihms"})
    void negativeCurvatureSkipsTheUpdateAndIsCounted(String id) {
        Methods.assertSkipsNegativeCurvature(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1,-2", "1,x", "\"\""})
    void aFirstMatrixThatIsNotPositiveIsBadInput(String b0) {
        InputException fault =
                assertThrows(InputException.class, () -> BuiltIns.solver("bfgs-self-scaling b0=" + b0, 2));
        assertTrue(fault.getMessage().contains("b0"), fault.getMessage());
    }

    /** From Oren's Table 1 and Moghrabi's Tables 1 and 2, where the count does not depend on the search's details. */
    @ParameterizedTest
    @CsvSource({
        "ssvm, oren-power, 6, 1e-9, 9",
        "ssvm, oren-power, 20, 1e-9, 16",
        "ssvm, oren-power, 30, 1e-9, 20",
        "bfgs-oren, oren-power, 10, 1e-10, 12",
        "bfgs-al-bayati, oren-power, 30, 1e-10, 21",
        "bfgs-snewh, oren-power, 30, 1e-10, 21",
        "bfgs-shanno-phua-2, tridia, 40, 1e-10, 39",
        "bfgs-oren, tridia-homogeneous, 30, 1e-10, 28",
        "bfgs, wolfe, 80, 1e-10, 63",
        "bfgs-snewh, wolfe, 80, 1e-10, 37"
    })
    void accurateSearchesGiveThePublishedIterations(String id, String problem, int n, double gap, int iterations) {
        Outcome outcome = BuiltIns.solve(
                id + " / strong-wolfe c2=1e-3 first=unit",
                BuiltIns.problem(problem, n),
                StoppingRules.DEFAULT.withGradientTolerance(0).withTargetGap(gap));
        assertEquals(Reason.TARGET_REACHED, outcome.reason());
        assertEquals(iterations, outcome.counts().iterations());
    }

    @Test
    void aFirstMatrixOfTheWrongSizeIsRefused() {
        Outcome outcome = BuiltIns.solve("bfgs-self-scaling b0=1,2", BuiltIns.problem("wood"));
        assertEquals(Reason.REFUSED, outcome.reason());
        assertEquals("b0 has 2 numbers, but the problem has 4 variables", outcome.message());
    }
}
