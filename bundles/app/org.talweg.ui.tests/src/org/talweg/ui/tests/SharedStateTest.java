package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Measure;
import org.talweg.results.Results;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.chart.FigureChart;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.services.ObservableService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;
import org.talweg.ui.compare.analysis.ComparisonView;
import org.talweg.ui.compare.analysis.ProfileView;
import org.talweg.ui.compare.analysis.RobustnessView;
import org.talweg.ui.compare.catalog.CatalogView;
import org.talweg.ui.compare.editor.ExperimentEditors;
import org.talweg.ui.compare.results.ConvergenceView;
import org.talweg.ui.compare.results.HeatMapView;
import org.talweg.ui.compare.results.ResultsDialog;
import org.talweg.ui.compare.results.ResultsView;
import org.talweg.ui.compare.services.ComparisonService;
import org.talweg.ui.compare.services.ExperimentLauncher;
import org.talweg.ui.compare.services.ResultsLoader;
import org.talweg.ui.explore.ExplorationService;

/** Views and perspectives meet only through the workbench's services, its selection and its commands. */
@ExtendWith(CleanLog.class)
class SharedStateTest {
    private static final List<String> COMPARE_VIEWS = List.of(
            CatalogView.ID,
            ConvergenceView.ID,
            ProfileView.ID,
            ComparisonView.ID,
            RobustnessView.ID,
            HeatMapView.ID,
            ResultsView.ID);

    private static final List<Class<? extends ObservableService>> SERVICES = List.of(
            CatalogService.class,
            ResultsService.class,
            RunSelection.class,
            ResultsLoader.class,
            ExperimentLauncher.class,
            ComparisonService.class,
            ExplorationService.class);

    @TempDir
    Path folder;

    /** The rows are bfgs and cg-hz on beale, then on wood. */
    @BeforeEach
    void runTwoSolversOnTwoProblems() throws IOException {
        User.page().closeAllEditors(false);
        User.open(Files.writeString(folder.resolve("four.experiment"), """
                <t:Experiment xmlns:t='urn:talweg:experiment:1'>
                  <solver id='bfgs'/><solver id='cg-hz'/><problem id='beale'/><problem id='wood'/>
                </t:Experiment>"""));
        User.settle();
        User.press("Run");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        show(ResultsView.ID);
    }

    @AfterEach
    void restoreTheLayout() {
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.page().closeAllEditors(false);
        User.service(RunSelection.class).select(List.of());
        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT);
        show(ResultsView.ID);
    }

    private static void show(String view) {
        Perspectives.showView(User.page(), view, IWorkbenchPage.VIEW_ACTIVATE);
        User.settle();
    }

    private static void close(String view) {
        User.page().hideView(User.page().findView(view));
        User.settle();
    }

    private static void switchTo(String perspective) {
        Perspectives.show(User.page(), perspective);
        waitForTheCharts();
    }

    private static void waitForTheCharts() {
        User.settle();
        User.waitUntil(
                "the charts are drawn",
                () -> !User.service(ExplorationService.class).isBusy());
    }

    private static Table table() {
        return User.visible(User.tab("Results"), Table.class).getFirst();
    }

    private static void selectRow(int row) {
        table().setSelection(row);
        User.notify(table());
    }

    private static String figureTitle(String view) {
        return User.visible(User.tab(view), FigureChart.class)
                .getFirst()
                .figure()
                .title();
    }

    private static List<Integer> listenerCounts() {
        return SERVICES.stream().map(type -> User.service(type).listenerCount()).toList();
    }

    @Test
    void everyPartGetsTheSameServices() {
        for (Class<?> type : SERVICES) {
            Object shared = PlatformUI.getWorkbench().getService(type);
            assertInstanceOf(type, shared);
            assertSame(shared, User.service(type));
            assertSame(shared, User.page().findView(ResultsView.ID).getSite().getService(type));
            assertSame(shared, User.page().getActiveEditor().getSite().getService(type));
        }
    }

    @Test
    void aViewOpenedLaterShowsTheSelectionAndTheCriteria() {
        close(ConvergenceView.ID);
        close(ProfileView.ID);
        selectRow(3);
        User.service(ComparisonService.class).setCriteria(Criteria.DEFAULT.withMeasure(Measure.ITERATIONS));
        show(ConvergenceView.ID);
        show(ProfileView.ID);
        assertEquals("wood, n = 4", figureTitle("Convergence"));
        assertEquals(
                Measure.ITERATIONS.label(),
                User.visible(User.tab("Performance Profile"), Combo.class)
                        .get(1)
                        .getText());
    }

    @Test
    void theSelectionOutlastsTheFocusAndTheViewThatMadeIt() {
        selectRow(2);
        assertEquals(
                List.of(User.results().runs().get(2)),
                RunSelection.runsIn(User.page().getSelection()));
        User.page().activate(User.page().getActiveEditor());
        close(ResultsView.ID);
        assertEquals("wood, n = 4", figureTitle("Convergence"));
        show(ResultsView.ID);
        assertEquals(2, table().getSelectionIndex());
        assertEquals(
                List.of(User.results().runs().get(2)),
                RunSelection.runsIn(User.page().getSelection()));
    }

    @Test
    void closedPartsLeaveNoListenersBehind() {
        COMPARE_VIEWS.forEach(SharedStateTest::show);
        List<Integer> before = listenerCounts();
        for (String view : COMPARE_VIEWS) {
            close(view);
            assertNotEquals(before, listenerCounts(), view);
            show(view);
            assertEquals(before, listenerCounts(), view);
        }
        ExperimentEditors.openNew(User.page());
        User.settle();
        assertNotEquals(before, listenerCounts());
        User.page().closeEditor(User.page().getActiveEditor(), false);
        User.settle();
        assertEquals(before, listenerCounts());
    }

    @Test
    void closingAViewDoesNotStopTheFileFromBeingWatched() throws IOException {
        close(ResultsView.ID);
        show(ResultsView.ID);
        Files.delete(folder.resolve("four.results"));
        User.waitUntil("the loss is reported", () -> User.resultsStatus().contains("there is no such file"));
        assertEquals(4, table().getItemCount());
    }

    @Test
    void aRunSelectedInCompareIsShownInExplore() {
        selectRow(3);
        switchTo(Perspectives.EXPLORE);
        assertEquals("wood, n = 4", figureTitle("History"));
        assertTrue(figureTitle("Line Search").startsWith("cg-hz"));
        switchTo(Perspectives.COMPARE);
        assertEquals(3, table().getSelectionIndex());
        selectRow(0);
        switchTo(Perspectives.EXPLORE);
        assertEquals("beale, n = 2", figureTitle("History"));
        assertTrue(figureTitle("Line Search").startsWith("bfgs"));
    }

    @Test
    void aDoubleClickExploresItsOwnRowWhicheverPartWasActive() {
        selectRow(0);
        User.page().activate(User.page().getActiveEditor());
        selectRow(3);
        table().notifyListeners(SWT.DefaultSelection, new Event());
        waitForTheCharts();
        assertEquals("wood, n = 4", figureTitle("History"));
    }

    @Test
    void theRunCommandSolvesInExploreAndRunsTheExperimentInCompare() throws Exception {
        Results first = User.results();
        switchTo(Perspectives.EXPLORE);
        User.type("F&unction", "(q - 7)^2");
        User.type("S&tart", "");
        User.type("Sol&vers", "bfgs");
        User.command("org.talweg.ui.run");
        waitForTheCharts();
        assertEquals(
                "q",
                User.visible(User.tab("Contours"), FigureChart.class)
                        .getFirst()
                        .figure()
                        .x()
                        .label());
        assertSame(first, User.results());

        switchTo(Perspectives.COMPARE);
        User.command("org.talweg.ui.run");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        assertTrue(User.resultsStatus().contains("Kept 4 runs"), User.resultsStatus());
    }

    @Test
    void aHandlerThatHasJustBeenLoadedIsEnabledWithoutAContext() {
        ResultsDialog.Open export = new ResultsDialog.Open();
        export.setEnabled(null);
        assertTrue(export.isEnabled());
    }
}
