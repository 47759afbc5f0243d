package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanLog.class)
class ExternalProgramsTest {
    @TempDir
    Path folder;

    /** Opens the dialog, which is modal, and works it from within its own event loop. */
    private static void inTheDialog(Consumer<Shell> action) throws Exception {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Display display = Display.getCurrent();
        display.asyncExec(() -> {
            Shell dialog = Arrays.stream(display.getShells())
                    .filter(shell -> "External Programs".equals(shell.getText()))
                    .findFirst()
                    .orElseThrow();
            try {
                action.accept(dialog);
            } catch (AssertionError | RuntimeException e) {
                failure.set(e);
            }
            dialog.close();
        });
        User.command("org.talweg.ui.externalPrograms");
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
    }

    private static void fillAndPress(Shell dialog, Map<Integer, String> fields, String button, String answer) {
        List<Text> texts = User.visible(dialog, Text.class);
        fields.forEach((index, text) -> texts.get(index).setText(text));
        User.notify(User.button(dialog, button));
        User.waitUntil("it says " + answer, () -> texts.getLast().getText().contains(answer));
    }

    private static boolean catalogueShows(String pattern) {
        Control view = User.tab("Catalogue");
        return User.rows(view).stream().anyMatch(row -> row.getText().matches(pattern));
    }

    private static void search(String query) {
        User.visible(User.tab("Catalogue"), Text.class).getFirst().setText(query);
        User.settle();
    }

    @Test
    void aProgramIsAddedToTheCatalogueAndRemoved() throws Exception {
        Files.writeString(folder.resolve("mine.sh"), "echo 'talweg 1 {\"kind\": \"solver\"}'");
        User.page().showView("org.talweg.ui.catalog");
        search("my-own");
        inTheDialog(dialog -> {
            fillAndPress(dialog, Map.of(0, "my-own", 1, "sh absent.sh", 2, folder.toString()), "Add", "absent.sh");
            fillAndPress(dialog, Map.of(1, "sh mine.sh"), "Add", "is in the catalogue");
            assertTrue(catalogueShows("my-own .*"));
            Table table = User.visible(dialog, Table.class).getFirst();
            table.select(0);
            User.notify(table);
            fillAndPress(dialog, Map.of(), "Remove", "is removed");
            assertFalse(catalogueShows("my-own .*"));
        });
        search("");
    }

    @Test
    void withoutSciPyTheCatalogueSaysSo() throws Exception {
        User.page().showView("org.talweg.ui.catalog");
        search("scipy-cg");
        inTheDialog(dialog -> {
            fillAndPress(dialog, Map.of(3, "/bin/false"), "Set Python", "are unavailable");
            User.waitUntil("it is marked", () -> catalogueShows("scipy-cg .*unavailable.*"));
            fillAndPress(dialog, Map.of(3, ""), "Set Python", "solvers run in");
            assertFalse(catalogueShows("scipy-cg .*unavailable.*"));
        });
        search("");
    }
}
