package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.ui.compare.results.HeatGrid;
import org.talweg.ui.compare.results.HeatMapView;
import org.talweg.ui.compare.results.ResultsView;

@ExtendWith(CleanLog.class)
class ExportDialogsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void runAnExperiment() throws IOException {
        User.page().closeAllEditors(false);
        User.open(Files.writeString(folder.resolve("pair.experiment"), """
                <t:Experiment xmlns:t='urn:talweg:experiment:1'>
                  <solver id='bfgs' label='Mine &amp; τ'/><solver id='lbfgs'/>
                  <problem id='rosenbrock'/><problem id='wood'/>
                </t:Experiment>
                """));
        User.settle();
        User.press("Run");
        User.waitUntil(
                "the runs have ended",
                () -> !User.isRunning() && User.results().runs().size() == 4);
    }

    @AfterEach
    void closeTheEditor() {
        User.page().closeAllEditors(false);
    }

    /** Carries out the command, fills in the dialog that it opens, saves, and reads the file. */
    private String save(Executable command, String name, Consumer<Shell> fill) throws Throwable {
        Path file = folder.resolve(name);
        Display display = Display.getCurrent();
        Listener watcher = event -> {
            if (event.widget instanceof Shell dialog && dialog.getText().matches("Export|Save Figure")) {
                display.asyncExec(() -> {
                    fill.accept(dialog);
                    User.notify(User.button(dialog, "Save"));
                });
            }
        };
        display.addFilter(SWT.Show, watcher);
        try {
            command.execute();
            User.waitUntil(name + " is written", () -> Files.exists(file));
        } finally {
            display.removeFilter(SWT.Show, watcher);
        }
        return Files.readString(file, name.endsWith(".pdf") ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    /** The choices are for the dialog's lists from the top, each of which may bring the next into view. */
    private String export(String name, String... choices) throws Throwable {
        return save(() -> User.command("org.talweg.ui.export"), name, dialog -> {
            for (int i = 0; i < choices.length; i++) {
                Combo list = User.visible(dialog, Combo.class).get(i);
                list.setText(choices[i]);
                User.notify(list);
            }
        });
    }

    @Test
    void resultsAreExportedBesideTheirFile() throws Throwable {
        assertTrue(export("pair.html").contains("<td>Mine &amp; τ</td>"));
        assertEquals(1 + 4, export("pair.csv", "CSV table").lines().count());
        assertTrue(export("pair.tex", "LaTeX tables").contains("Mine \\& {$\\tau$}"));
        assertTrue(export("pair.pdf", "PDF figure").startsWith("%PDF"));
        assertTrue(
                export("pair.svg", "SVG figure", "Convergence", "wood, n = 4").contains("<title>wood, n = 4<"));
    }

    @Test
    void aChartIsSavedFromItsMenu() throws Throwable {
        Control view = User.tab("Convergence");
        User.waitUntil(
                "the chart is drawn", () -> !User.visible(view, Chart.class).isEmpty());
        MenuItem item = User.visible(view, Chart.class).getFirst().getMenu().getItem(0);
        String svg = saveAsSvg(() -> User.notify(item));
        assertTrue(svg.contains("<title>rosenbrock, n = 2<") && svg.contains(">Mine &amp; τ</text>"), svg);

        Files.delete(folder.resolve("chart.svg"));
        assertTrue(saveAsSvg(() -> User.command("org.talweg.ui.saveFigure")).contains(">Mine &amp; τ</text>"));
    }

    @Test
    void theHeatMapIsSavedFromItsMenu() throws Throwable {
        User.page().showView(HeatMapView.ID);
        User.waitUntil("the map is drawn", () -> User.sees("Click a cell"));
        MenuItem item =
                User.visible(User.window(), HeatGrid.class).getFirst().getMenu().getItem(0);
        String svg = saveAsSvg(() -> User.notify(item));
        User.page().showView(ResultsView.ID);
        assertTrue(svg.contains(">wood, n = 4</text>") && svg.contains(">best</text>"), svg);
    }

    private String saveAsSvg(Executable command) throws Throwable {
        String name = folder.resolve("chart.svg").toString();
        return save(
                command,
                "chart.svg",
                dialog -> User.visible(dialog, Text.class).getFirst().setText(name));
    }
}
