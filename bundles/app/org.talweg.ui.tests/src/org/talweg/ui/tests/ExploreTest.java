package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Measure;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.figure.Figure;
import org.talweg.runner.ExperimentRunner;
import org.talweg.runner.ResumeOptions;
import org.talweg.testing.BuiltIns;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.compare.results.HeatGrid;
import org.talweg.ui.compare.results.HeatMapView;
import org.talweg.ui.compare.results.ResultsView;
import org.talweg.ui.compare.services.ComparisonService;
import org.talweg.ui.compare.services.ExperimentLauncher;
import org.talweg.ui.explore.ExplorationService;

/** The journeys of a student, and of an engineer with a formula. */
@ExtendWith(CleanLog.class)
class ExploreTest {
    @TempDir
    Path folder;

    @AfterEach
    void goBack() throws PartInitException {
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.page().showView(ResultsView.ID);
        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT);
        User.settle();
    }

    private static <T extends Control> T in(String view, Class<T> type, int index) {
        return User.visible(User.tab(view), type).get(index);
    }

    private static void key(Control control, int code) {
        Event event = new Event();
        event.keyCode = code;
        control.notifyListeners(SWT.KeyDown, event);
    }

    private static void untilIdle() {
        User.settle();
        User.waitUntil(
                "the charts are drawn",
                () -> !User.service(ExplorationService.class).isBusy());
    }

    private static void enter(String function, String start, String solvers, String search) {
        User.type("F&unction", function);
        User.type("S&tart", start);
        User.type("Sol&vers", solvers);
        User.type("&Line search", search);
        key(User.field("F&unction", Text.class), SWT.CR);
    }

    private static String solve(String function, String start, String solvers) {
        enter(function, start, solvers, "");
        untilIdle();
        return answer();
    }

    private static String answer() {
        return in("Quick Solve", StyledText.class, 0).getText();
    }

    private static void pick(Combo combo, String item) {
        combo.select(combo.indexOf(item));
        User.notify(combo);
        untilIdle();
    }

    private static Figure figure(String view) {
        return in(view, FigureChart.class, 0).figure();
    }

    private static List<String> legend(String view) {
        return figure(view).legend().stream().map(Figure.Curve::label).toList();
    }

    private static double width(Figure figure) {
        return figure.x().max() - figure.x().min();
    }

    @Test
    void aStudentSeesWhySteepestDescentIsSlow() throws Exception {
        User.command("org.talweg.ui.quickSolve");
        solve("rosenbrock", "", "bfgs, steepest-descent, cg-fr period=4, nelder-mead");
        assertEquals(List.of("bfgs", "steepest-descent", "cg-fr period=4", "nelder-mead"), legend("Contours"));
        assertEquals("restart", legend("History").getLast());

        Scale slider = in("Contours", Scale.class, 0);
        slider.setSelection(7);
        User.notify(slider);
        untilIdle();
        assertEquals(8, figure("Contours").curves().getFirst().x().length);
        assertEquals(7, in("Line Search", Spinner.class, 0).getSelection());
        pick(in("Line Search", Combo.class, 0), "steepest-descent");
        assertEquals("steepest-descent, iteration 7", figure("Line Search").title());
        assertTrue(legend("Line Search").containsAll(List.of("φ", "trials", "taken", "acceptable")));
        assertTrue(User.sees("Test: strong Wolfe"));

        double whole = width(figure("Contours"));
        Button follow = User.button(User.tab("Contours"), "Follow");
        follow.setSelection(true);
        User.notify(follow);
        untilIdle();
        assertTrue(width(figure("Contours")) < whole / 10, "the zigzag fills the chart");
        follow.setSelection(false);
        User.notify(follow);

        pick(in("History", Combo.class, 0), "Angle to −g");
        assertTrue(Arrays.stream(figure("History").curves().get(1).y()).allMatch(angle -> angle < 1e-2));
        pick(in("History", Combo.class, 0), "f − f*");
        pick(in("Line Search", Combo.class, 0), "nelder-mead");
        assertTrue(User.sees("without a line search"));
    }

    @Test
    void anEngineerGetsTheBestCanOrTheReasonWhyNot() throws Exception {
        User.command("org.talweg.ui.quickSolve");
        assertTrue(solve("2*pi*r^2 + 2/(r", "", "").startsWith("Function: column"), answer());
        assertTrue(figure("Contours").isEmpty());
        assertTrue(solve("2*pi*r^2 + 2/r", "0", "").contains("not converged (not finite)"), answer());
        assertTrue(solve("x^2 - y^2", "1, 0", "").contains("not converged (no minimum here)"), answer());
        assertTrue(answer().contains("saddle point"), answer());
        // From here the first step of bfgs crosses the pole at 0, beyond which f has no lower bound.
        assertTrue(solve("2*pi*r^2 + 2/r", "0.6", "bfgs").contains("pole"), answer());
        // The radius of the unit can with the least surface is (2π)^(−1/3) = 0.5419261.
        assertTrue(solve("2*pi*r^2 + 2/r", "3", "").contains("r = 0.541926"), answer());
        assertEquals("r", figure("Contours").x().label());

        User.type("Si&ze", "5");
        assertTrue(solve("sum(i = 1..n, i*(x[i] - i)^2)", "", "newton").contains("x[5] = 5"), answer());
        User.type("Si&ze", "");
        Spinner vertical = in("Contours", Spinner.class, 1);
        vertical.setSelection(4);
        User.notify(vertical);
        untilIdle();
        assertEquals("x[4]", figure("Contours").y().label());

        enter("sum(i = 1..300000, (x[i] - 1)^4 + sin(x[i]))", "", "steepest-descent", "fixed step=1e-6");
        User.press("Cancel");
        untilIdle();
        assertTrue(answer().toLowerCase(Locale.ROOT).contains("cancelled"), answer());
        User.type("&Line search", "");
    }

    @Test
    void aRunIsOpenedFromTheHeatMapAndFromTheTable() throws Exception {
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <talweg:Experiment xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                    xmlns:talweg="urn:talweg:experiment:1">
                  <solver id="bfgs"/>
                  <solver id="cg-hz"/>
                  <problem id="beale"/>
                  <problem id="wood"/>
                </talweg:Experiment>
                """;
        Path file = folder.resolve("two.results");
        User.service(ExperimentLauncher.class)
                .run(
                        new ExperimentRunner(
                                BuiltIns.CATALOG, ExperimentFiles.planOfStored(text, file, BuiltIns.CATALOG), text),
                        file,
                        ResumeOptions.FINISHED);
        User.waitUntil("the run has ended", () -> !User.isRunning());
        User.page().showView(HeatMapView.ID);
        User.waitUntil("the map is drawn", () -> User.sees("Click a cell"));
        HeatGrid grid = in("Heat Map", HeatGrid.class, 0);
        Rectangle cell = grid.boundsOf(1, 1);
        Event click = new Event();
        click.x = cell.x + 3;
        click.y = cell.y + 3;
        click.button = 1;
        grid.notifyListeners(SWT.MouseUp, click);
        untilIdle();
        assertEquals("wood, n = 4", figure("Contours").title());
        assertTrue(figure("Line Search").title().startsWith("cg-hz"));
        assertFalse(User.sees("no longer matches"));

        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT.withMeasure(Measure.ITERATIONS));
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.waitUntil("the map has caught up", () -> User.sees("Iterations over the best"));
        key(grid, SWT.ARROW_UP);
        assertTrue(User.sees("cg-hz on beale, n = 2: "));
        User.page().showView(ResultsView.ID);
        User.settle();
        Table table = in("Results", Table.class, 0);
        assertEquals(3, table.getSelectionIndex());
        table.setSelection(0);
        User.notify(table);
        assertFalse(User.service(ExplorationService.class).isBusy(), "selecting reruns nothing");
        table.notifyListeners(SWT.DefaultSelection, new Event());
        untilIdle();
        assertEquals("beale, n = 2", figure("History").title());
    }
}
