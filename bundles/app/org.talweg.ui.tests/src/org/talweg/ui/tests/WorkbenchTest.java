package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.catalog.FolderCollection;
import org.talweg.core.run.Norm;
import org.talweg.core.run.Outcome;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.Plan;
import org.talweg.results.ResultsReader;
import org.talweg.testing.BuiltIns;
import org.talweg.testing.Checkout;
import org.talweg.testing.SifSamples;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.services.CatalogService;

@ExtendWith(CleanLog.class)
class WorkbenchTest {
    private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/classics.experiment");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void openACopyOfTheExample() throws IOException {
        User.page().closeAllEditors(false);
        file = Files.copy(EXAMPLE, folder.resolve("copy.experiment"));
        User.open(file);
        User.settle();
    }

    @AfterEach
    void closeTheEditors() {
        User.page().closeAllEditors(false);
    }

    private static Control editor() {
        return User.tab(User.page().getActiveEditor().getTitle());
    }

    private static boolean isDirty() {
        return User.page().getActiveEditor().isDirty();
    }

    private static Table table() {
        return User.visible(User.tab("Results"), Table.class).getFirst();
    }

    private static Map<String, ISeries<?>> series(String view) {
        User.waitUntil("the charts are drawn", User::viewsAreUpToDate);
        return Arrays.stream(User.visible(User.tab(view), Chart.class)
                        .getFirst()
                        .getSeriesSet()
                        .getSeries())
                .collect(Collectors.toMap(ISeries::getId, series -> series));
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static void runToTheEnd() {
        User.press("Run");
        assertFalse(User.button(editor(), "Run").isEnabled());
        User.waitUntil("the run has ended", () -> !User.isRunning());
    }

    private static void runUntilTheFirstRowIs(String problem) {
        User.press("Run");
        User.waitUntil(
                problem + " has run",
                () -> !User.isRunning()
                        && table().getItemCount() > 0
                        && table().getItem(0).getText(0).equals(problem));
    }

    @Test
    void aSifFileBringsItsParametersAndAFolderItsProblems() throws IOException {
        Files.writeString(folder.resolve("BOWL.SIF"), SifSamples.BOWL);
        User.select(editor(), "collection mgh");
        User.choose("Problem", "sif");
        assertTrue(User.sees("file must be given"));
        assertTrue(User.button(editor(), "Browse…").isEnabled());
        User.type("file", "BOWL.SIF");
        User.type("SIDE", "3");
        runUntilTheFirstRowIs("BOWL.SIF SIDE=3");
        assertEquals("9", table().getItem(0).getText(1));

        FolderCollection cutest = User.service(CatalogService.class)
                .declared()
                .folderCollections()
                .getFirst();
        User.choose("Problem", "collection cutest");
        assertTrue(User.sees("needs a folder of .SIF files"));
        try {
            User.service(CatalogService.class).setFolder(cutest, Optional.of(folder));
            User.settle();
            assertFalse(User.sees("needs a folder of .SIF files"));
            User.choose("Problem", "cutest:BOWL");
            User.type("Sizes", "16");
            runUntilTheFirstRowIs("cutest:BOWL");
            assertEquals("16", table().getItem(0).getText(1));
        } finally {
            User.service(CatalogService.class).setFolder(cutest, Optional.empty());
        }
    }

    @Test
    void theWorkbenchStartsWithTheExample() {
        assertEquals("classics.experiment", User.FIRST_EDITOR);
    }

    @Test
    void editUndoRunAndReadTheResults() throws Exception {
        User.select(editor(), "lbfgs");
        assertEquals("5", User.field("memory", Text.class).getMessage());
        User.type("memory", "0");
        assertTrue(isDirty());
        assertTrue(User.sees("memory must be a whole number ≥ 1"));
        assertFalse(User.button(editor(), "Run").isEnabled());
        User.command("org.talweg.ui.undo");
        assertFalse(isDirty() || User.sees("memory must be"));
        assertEquals("", User.field("memory", Text.class).getText());

        runToTheEnd();
        assertEquals(12 * 35, table().getItemCount());
        Outcome direct = BuiltIns.solve("lbfgs", BuiltIns.problem("rosenbrock"));
        assertEquals(
                List.of(
                        "rosenbrock",
                        "2",
                        "lbfgs",
                        "✓ small gradient",
                        Long.toString(direct.counts().evaluations())),
                IntStream.range(0, 5).mapToObj(table().getItem(1)::getText).toList());
        assertEquals(12, series("Convergence").size());
        assertEquals(StrictMath.log10(24.2), series("Convergence").get("lbfgs").getYSeries()[0], 1e-12);
        assertEquals(
                StrictMath.log10(direct.best().value()),
                last(series("Convergence").get("lbfgs").getYSeries()),
                1e-12);
        assertEquals(12, series("Performance Profile").size());
        assertEquals(34.0 / 35, last(series("Performance Profile").get("bfgs").getYSeries()));

        // Rows 12 and 13 are bfgs and lbfgs on the second problem, whose f starts at 400.5.
        table().setSelection(12, 13);
        User.notify(table());
        assertEquals(Set.of("bfgs", "lbfgs"), series("Convergence").keySet());
        assertEquals(StrictMath.log10(400.5), series("Convergence").get("bfgs").getYSeries()[0], 1e-12);
        assertEquals(Set.of("bfgs", "lbfgs"), series("Performance Profile").keySet());

        User.notify(table().getColumn(4));
        List<Long> sorted = Arrays.stream(table().getItems())
                .map(row -> Long.valueOf(row.getText(4)))
                .toList();
        assertEquals(sorted.stream().sorted().toList(), sorted);
        assertEquals(
                List.of("freudenstein-roth", "freudenstein-roth"),
                Arrays.stream(table().getSelection()).map(TableItem::getText).toList());
        User.notify(table().getColumn(4));
        assertEquals("20000", table().getItem(0).getText(4));
        User.notify(table().getColumn(4));
        assertEquals(Files.readString(EXAMPLE), Files.readString(file));
    }

    @Test
    void editsAreSavedAndUndoneStepByStep() throws Exception {
        User.select(editor(), "cg-fr");
        User.choose("Method", "cg-dl");
        User.type("t", "0.5");
        User.choose("powell", "true");
        User.choose("Search", "goldstein");
        User.type("c", "0.1 | 0.2");
        User.select(editor(), "Stopping");
        User.type("Iterations", "1e3");
        User.choose("Norm", "euclidean");
        User.command("org.eclipse.ui.file.save");
        assertFalse(isDirty());
        Plan saved = new Plan(ExperimentFiles.load(file), BuiltIns.CATALOG);
        assertEquals(
                "cg-dl t=0.5 powell=true / goldstein c=0.2",
                saved.solvers().get(10).label());
        assertEquals(1000, saved.request(0).rules().maxIterations());
        assertEquals(Norm.EUCLIDEAN, saved.request(0).rules().norm());
        assertEquals(file, RecentFiles.list().getFirst());

        for (int i = 0; i < 7; i++) {
            User.command("org.talweg.ui.undo");
        }
        assertEquals("", User.field("Iterations", Text.class).getText());
        User.command("org.eclipse.ui.file.save");
        assertEquals(Files.readString(EXAMPLE), Files.readString(file));
    }

    @Test
    void textThatIsNoNumberBlocksRunningEvenFromAnotherPage() {
        User.select(editor(), "Stopping");
        User.type("Gradient norm ≤", "0,001");
        assertTrue(User.sees("write decimals with a point"));
        User.select(editor(), "bfgs");
        assertFalse(User.button(editor(), "Run").isEnabled());
        User.select(editor(), "Stopping");
        User.type("Gradient norm ≤", "0.001");
        assertTrue(User.button(editor(), "Run").isEnabled());
    }

    @Test
    void aMistakeIsFoundInTheBackgroundAndStillStopsARunThatWasAskedForAtOnce() {
        User.select(editor(), "lbfgs");
        User.field("memory", Text.class).setText("0");
        assertFalse(User.sees("memory must be"));
        User.press("Run");
        assertTrue(User.sees("memory must be"));
        assertFalse(User.isRunning() || Files.exists(folder.resolve("copy.results")));
    }

    @Test
    void aLongRunCanBeCancelled() {
        User.select(editor(), "collection mgh");
        User.type("Perturbed starts", "100");
        User.press("Run");
        User.waitUntil("rows arrive", () -> table().getItemCount() > 0);
        User.press("Cancel");
        User.waitUntil("the job has ended", () -> !User.isRunning());
        assertTrue(table().getItemCount() < 12 * 35 * 101);
        assertEquals(ResultsReader.read(folder.resolve("copy.results")).runs().size(), table().getItemCount());
    }

    @Test
    void theCatalogueIsSearchedAndAddsToANewExperiment() throws Exception {
        User.command("org.talweg.ui.new");
        Control catalogue = User.tab("Catalogue");
        User.visible(catalogue, Text.class).getFirst().setText("liao");
        List<String> found = User.rows(catalogue).stream()
                .map(row -> row.getText().split(" ")[0])
                .toList();
        assertTrue(found.contains("cg-dl") && !found.contains("bfgs") && !found.contains("Problems"), found::toString);
        User.select(catalogue, "cg-dl");
        String text = User.visible(catalogue, StyledText.class).getFirst().getText();
        assertTrue(text.contains("β = g·(y − t s) / d·y") && text.contains("t = 0.1") && text.contains("(2001)"), text);
        User.press("Add to Experiment");
        runToTheEnd();
        assertEquals(
                Set.of("bfgs", "lbfgs", "cg-dl"), series("Performance Profile").keySet());
    }

    @Test
    void aDamagedFileGetsItsLineAndNoEditor() throws IOException {
        String damaged = Files.readString(EXAMPLE).replace("<solver id=\"dfp\"/>", "<solver id=\"dfp/>");
        Path other = Files.writeString(folder.resolve("damaged.experiment"), damaged);
        String said = User.answering("OK", () -> User.open(other));
        assertTrue(said.contains("damaged.experiment, line 13: the XML is damaged"), said);
        assertEquals(1, User.page().getEditorReferences().length);
        assertEquals(damaged, Files.readString(other));
    }
}
