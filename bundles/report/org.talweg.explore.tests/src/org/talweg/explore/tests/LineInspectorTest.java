package org.talweg.explore.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Kind;
import org.talweg.core.InputException;
import org.talweg.core.search.SearchResult;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.History;
import org.talweg.explore.Inspection;
import org.talweg.explore.LineFigure;
import org.talweg.explore.ReplayedIterate;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;
import org.talweg.testing.BuiltIns;

class LineInspectorTest {
    private static Figure figure(Inspection inspection, boolean allTrials) {
        return LineFigure.of(inspection, "run", CurveStyle.number(0), allTrials);
    }

    /** Along −g from x = 1, φ(α) = (1 − 2α)² and φ′(α) = −4 (1 − 2α). */
    @ParameterizedTest
    @CsvSource({
        "strong-wolfe c1=0.1 c2=0.4, 0.3, 0.7",
        "more-thuente c1=0.4 c2=0.9, 0.05, 0.6",
        "weak-wolfe c1=0.1 c2=0.4, 0.3, 0.9",
        "armijo c1=0.25, 0, 0.75",
        "goldstein c=0.2, 0.2, 0.8"
    })
    void theAcceptableStepsOnAParabolaAreAsWorkedOut(String search, double shortest, double longest) {
        Inspection inspection = Solved.inspect(Solved.subject("x^2", "1", "steepest-descent", search), 1);
        inspection
                .samples()
                .forEach(probe -> assertEquals(StrictMath.pow(1 - 2 * probe.alpha(), 2), probe.value(), 1e-12));
        List<Shape.Patch> region = Solved.shapes(figure(inspection, false), Shape.Patch.class);
        assertEquals(1, region.size());
        assertEquals(shortest, region.getFirst().left(), 1e-5);
        assertEquals(longest, region.getFirst().right(), 1e-5);
    }

    @Test
    void everySearchTakesTheStepOfItsRunAndKeepsToTheTestThatItStates() {
        int stated = 0;
        for (String search : BuiltIns.ids(Kind.LINE_SEARCH)) {
            ExploredRuns subject = Solved.subject(
                    "(1 - x)^2 + 3*(y - x^2)^2",
                    "-1.2, 1",
                    "bfgs",
                    "fixed".equals(search) ? "fixed step=0.02" : search);
            List<ReplayedIterate> iterates =
                    Solved.explore(subject).histories().getFirst().iterates();
            for (int k = 1; k <= 5; k++) {
                Inspection inspection = Solved.inspect(subject, k);
                double alpha = iterates.get(k).alpha();
                assertEquals(SearchResult.found(alpha), inspection.result(), search);
                assertEquals(
                        iterates.get(k - 1).trace().value(), inspection.origin().value(), search);
                Map<Double, Inspection.Probe> samples = inspection.samples().stream()
                        .collect(Collectors.toMap(Inspection.Probe::alpha, probe -> probe));
                assertEquals(iterates.get(k).trace().value(), samples.get(alpha).value(), search);
                if (inspection.conditions().isPresent()) {
                    stated++;
                    assertEquals(
                            iterates.get(k).trace().evaluations()
                                    - iterates.get(k - 1).trace().evaluations(),
                            inspection.trials().size(),
                            search);
                    inspection
                            .trials()
                            .forEach(trial -> assertEquals(
                                    trial.alpha() == alpha,
                                    samples.get(trial.alpha()).acceptable(),
                                    search));
                }
            }
        }
        assertTrue(stated >= 5 * 12, "searches that state a test: " + stated / 5);
    }

    @Test
    void aNonMonotoneBoundBeginsAtTheHighestRecentValue() {
        ExploredRuns subject = Solved.subject("rosenbrock", "", "bfgs", "nonmonotone-gll");
        Inspection inspection = Solved.inspect(subject, 3);
        assertEquals(
                24.2,
                inspection.origin().value() + inspection.bounds().getFirst().applyAsDouble(0),
                1e-12);
    }

    @Test
    void farTrialsAreShownOnRequest() {
        Inspection inspection =
                Solved.inspect(Solved.subject("rosenbrock", "", "steepest-descent", "armijo first=unit shrink=0.1"), 1);
        assertTrue(
                inspection.summary().startsWith("Took α = 0.001 after 4 trials: 1, 0.1, 0.01, 0.001. Test: Armijo"),
                inspection.summary());
        assertTrue(figure(inspection, false).x().max() < 0.1);
        assertEquals(Scale.LOG10, figure(inspection, true).x().scale());
        assertEquals(
                List.of("1↑", "2↑", "3↑", "4"),
                Solved.shapes(figure(inspection, true), Shape.Note.class).stream()
                        .map(Shape.Note::text)
                        .toList());
    }

    @Test
    void theSearchThatEndedARunCanBeSeen() {
        ExploredRuns subject = Solved.subject("rosenbrock", "", "steepest-descent", "armijo first=unit max-trials=2");
        History history = Solved.explore(subject).histories().getFirst();
        assertEquals(history.iterations() + 1, history.lastSearch());
        Inspection inspection = Solved.inspect(subject, history.lastSearch());
        assertTrue(inspection.summary().contains("failed (no acceptable step in 2 trials)"), inspection.summary());
        assertFalse(figure(inspection, false).isEmpty());
        assertThrows(InputException.class, () -> Solved.inspect(subject, history.lastSearch() + 1));
    }
}
