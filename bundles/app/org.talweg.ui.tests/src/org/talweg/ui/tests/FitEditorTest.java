package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.fit.FitEditor;
import org.talweg.ui.fit.FitEditors;

@ExtendWith(CleanLog.class)
class FitEditorTest {
    @TempDir
    Path folder;

    @AfterEach
    void goBack() {
        User.page().closeAllEditors(false);
        Perspectives.show(User.page(), Perspectives.COMPARE);
        User.settle();
    }

    private static Control editor() {
        return User.tab(User.page().getActiveEditor().getTitle());
    }

    private static void waitFor(String words) {
        User.waitUntil(
                "the editor says " + words,
                () -> User.visible(editor(), StyledText.class)
                        .getFirst()
                        .getText()
                        .contains(words));
    }

    private static double value(int parameter) {
        return Double.parseDouble(User.visible(editor(), Table.class)
                .getFirst()
                .getItem(parameter)
                .getText(1));
    }

    @Test
    void theExampleIsFittedAndAnUnattainedMinimumIsReported() {
        Perspectives.show(User.page(), Perspectives.FIT);
        User.waitUntil("the example is open", () -> User.page().getActiveEditor() instanceof FitEditor);
        waitFor("Converged. Residual sum of squares 0.41661706");
        assertEquals(9.39994, value(2), 1e-5);
        List<Chart> charts = User.visible(editor(), Chart.class);
        assertEquals(
                StrictMath.log(0.547),
                charts.getFirst().getSeriesSet().getSeries("data").getYSeries()[0],
                1e-12);
        assertEquals(21, charts.getLast().getSeriesSet().getSeries("data").getYSeries().length);

        User.choose("y is", "spacing_2");
        waitFor("The minimum is not attained");
        User.choose("y is", "spacing_4");
    }

    @Test
    void pastedCellsAreFittedByATypedModelAndCompared() throws IOException {
        FitEditors.open(User.page(), Files.writeString(folder.resolve("first.csv"), "1,2\n2,4\n3,7\n"));
        waitFor("Converged");
        assertEquals(2.5, value(1), 1e-9);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String cells = "Time (s)\tMass (g)\r\n0\t8,0\r\n1\t4,0\r\n2\t2,0\r\n3\t\r\n4\t0,5\r\n";
        clipboard.setContents(new Object[] {cells}, new Transfer[] {TextTransfer.getInstance()});
        User.press("Paste Table");
        clipboard.dispose();
        waitFor("1 row left out for a missing value: line 5.");

        User.type("Formula", "mass = m0 * 2^(-time/half");
        waitFor("column ");
        assertFalse(User.button(editor(), "Compare Solvers").isEnabled());
        User.type("Formula", "Mass = m0 * 2^(-Time/half)");
        waitFor("Converged");
        assertEquals(8, value(0), 1e-9);
        assertEquals(1, value(1), 1e-9);

        User.type("Start", "m0=6, half=1.5");
        waitFor("Converged");
        User.press("Compare Solvers");
        User.press("Run");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        assertEquals(
                4,
                User.results().runs().stream()
                        .filter(run -> run.outcome().best().value() < 1e-9)
                        .count());
    }
}
