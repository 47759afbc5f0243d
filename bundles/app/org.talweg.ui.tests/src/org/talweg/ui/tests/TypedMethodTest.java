package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.ParameterValue;

@ExtendWith(CleanLog.class)
class TypedMethodTest {
    private static final String BETA = "v = y - t*s;\ndot(g, v) / dot(d, y)";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void openAnExperiment() throws IOException {
        User.page().closeAllEditors(false);
        file = Files.writeString(folder.resolve("typed.experiment"), """
                <talweg:Experiment xmlns:talweg="urn:talweg:experiment:1">
                  <solver id="cg-formula"/>
                  <problem id="rosenbrock"/>
                </talweg:Experiment>""");
        User.open(file);
        User.settle();
        User.select(User.tab("typed.experiment"), "cg-formula");
    }

    @AfterEach
    void close() {
        User.page().closeAllEditors(false);
        User.settle();
    }

    private static boolean canRun() {
        return User.button(User.window(), "Run").isEnabled();
    }

    private static boolean hasField(String label) {
        return User.visible(User.window(), Label.class).stream()
                .anyMatch(one -> one.getText().equals(label));
    }

    /** The line beneath a field. */
    private static String remark(String label) {
        Text field = User.field(label, Text.class);
        List<Control> siblings = List.of(field.getParent().getChildren());
        return ((Label) siblings.get(siblings.indexOf(field) + 1)).getText();
    }

    @Test
    void aFormulaIsTypedMendedSweptSavedAndRun() {
        Text beta = User.field("beta", Text.class);
        assertEquals("dot(g, y) / dot(d, y)", beta.getText());
        assertFalse(User.page().getActiveEditor().isDirty());

        User.type("beta", "g*y");
        assertTrue(remark("beta").contains("column 3") && remark("beta").contains("write dot(g, y)"), remark("beta"));
        assertFalse(canRun());

        User.type("beta", BETA);
        assertSame(beta, User.field("beta", Text.class));
        assertTrue(remark("beta").contains("unknown name 't'"), remark("beta"));
        assertFalse(hasField("v") || hasField("y"));
        User.type("t", "0.1 | 1");
        assertEquals("", remark("beta"));

        User.page().saveEditor(User.page().getActiveEditor(), false);
        assertEquals(
                List.of(BETA, "0.1 | 1"),
                ExperimentFiles.load(file).getSolvers().getFirst().getParameters().stream()
                        .map(ParameterValue::getValue)
                        .toList());
        User.press("Run");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        assertEquals(
                2, User.visible(User.tab("Results"), Table.class).getFirst().getItemCount());
    }

    @Test
    void aParameterThatIsNoLongerUsedStaysUntilItIsCleared() throws Exception {
        User.type("beta", BETA);
        User.type("t", "1");
        User.type("beta", "0.5");
        assertTrue(remark("t").contains("no formula uses t"), remark("t"));
        User.type("t", "");
        assertTrue(canRun() && !hasField("t"));
        User.command("org.talweg.ui.undo");
        assertEquals("1", User.field("t", Text.class).getText());
    }

    @Test
    void aClickOnANameTypesIt() {
        Link names = User.visible(User.tab("typed.experiment"), Link.class).getFirst();
        assertTrue(names.getText().contains("<a>g_prev</a>"), names.getText());
        User.field("beta", Text.class).selectAll();
        for (String term : List.of("norm(a)", "g_prev")) {
            Event click = new Event();
            click.text = term;
            names.notifyListeners(SWT.Selection, click);
            User.settle();
        }
        assertEquals("norm(g_prev)", User.field("beta", Text.class).getText());
        assertTrue(canRun() && User.page().getActiveEditor().isDirty());
    }
}
