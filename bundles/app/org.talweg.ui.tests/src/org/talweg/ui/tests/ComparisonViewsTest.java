package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.FigureKind;
import org.talweg.analysis.Measure;
import org.talweg.analysis.Statistics;
import org.talweg.analysis.TableKind;
import org.talweg.analysis.Tolerance;
import org.talweg.ui.compare.analysis.ComparisonView;
import org.talweg.ui.compare.results.ResultsView;
import org.talweg.ui.compare.services.ComparisonService;

@ExtendWith(CleanLog.class)
class ComparisonViewsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void runASweep() throws IOException {
        User.page().closeAllEditors(false);
        String problems = Stream.of(
                        "rosenbrock", "beale", "wood", "helical-valley", "bard", "powell-singular", "kowalik-osborne")
                .map(id -> "<problem id='" + id + "'/>")
                .collect(Collectors.joining());
        User.open(Files.writeString(
                folder.resolve("sweep.experiment"),
                "<talweg:Experiment xmlns:talweg='urn:talweg:experiment:1'><stopping maxEvaluations='300'/>"
                        + "<solver id='steepest-descent'/>"
                        + "<solver id='lbfgs'><parameter name='memory' value='2|9'/></solver>" + problems
                        + "</talweg:Experiment>"));
        User.settle();
        User.press("Run");
        User.waitUntil("the run is shown", () -> !User.isRunning() && User.viewsAreUpToDate());
    }

    @AfterEach
    void leaveTheWindowAsItWas() throws PartInitException {
        choose("Performance Profile", "Performance profile");
        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT);
        User.page().showView(ResultsView.ID);
        User.page().closeAllEditors(false);
    }

    private static void choose(String view, String item) {
        Combo combo = User.visible(User.tab(view), Combo.class).stream()
                .filter(one -> one.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        User.notify(combo);
        User.waitUntil("the views have followed", User::viewsAreUpToDate);
    }

    private static String words(String view) {
        return User.visible(User.tab(view), StyledText.class).getFirst().getText();
    }

    private static Table table(String view) {
        return User.visible(User.tab(view), Table.class).getFirst();
    }

    @Test
    void theChartAndTheTablesFollowOneChoiceOfCriteria() throws PartInitException {
        User.page().showView(ComparisonView.ID);
        User.waitUntil("the view is filled", User::viewsAreUpToDate);
        assertTrue(
                words("Comparison")
                        .startsWith("By evaluations on 7 functions, steepest-descent is worse than"
                                + " lbfgs memory=2 and lbfgs memory=9."),
                words("Comparison"));

        choose("Comparison", "Baseline: lbfgs memory=9");
        choose("Performance Profile", "f+3g");
        choose("Performance Profile", "|g| ≤ 1e-4");
        Comparison expected = Comparison.of(
                User.results(),
                Criteria.DEFAULT
                        .withBaseline("lbfgs memory=9")
                        .withMeasure(Measure.parse("f+3g"))
                        .withTolerance(Tolerance.gradient(1e-4)));
        assertTrue(words("Comparison").startsWith(new Statistics(expected).conclusion()), words("Comparison"));
        choose("Comparison", "Totals");
        assertEquals(
                TableKind.TOTALS.of(expected).rows().getFirst().get(8),
                table("Comparison").getItem(0).getText(8));

        choose("Performance Profile", "Cost by memory");
        Chart chart = User.visible(User.tab("Performance Profile"), Chart.class).getFirst();
        assertEquals(
                FigureKind.SWEEP.of(expected).curves().getFirst().y()[1],
                chart.getSeriesSet().getSeries()[0].getYSeries()[1]);
        choose("Performance Profile", "Ratio to steepest-descent");
        assertTrue(User.sees("lbfgs memory=9 over steepest-descent"));
    }

    @Test
    void oneCommandChecksRobustness() throws Exception {
        User.command("org.talweg.ui.checkRobustness");
        User.waitUntil("the ranking is shown", () -> words("Robustness").contains("Cost:"));
        assertEquals(9, table("Robustness").getColumnCount());
        assertEquals("steepest-descent", table("Robustness").getItem(2).getText(0));
        assertTrue(words("Robustness").contains("the 7 variations"), words("Robustness"));
        assertTrue(Files.exists(folder.resolve("sweep.robustness/noise-1e-6.results")));
    }
}
