package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.plugins.Plugin;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Template;
import org.talweg.testing.OwnHome;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.plugins.PluginsDialog;

@ExtendWith({CleanLog.class, OwnHome.class})
class PluginsDialogTest {
    @TempDir
    Path folder;

    private final PluginsDialog dialog = new PluginsDialog(User.window(), User.service(CatalogService.class));

    @AfterEach
    void leaveNothingInstalled() {
        dialog.close();
        User.page().closeAllEditors(false);
        Plugins.list().stream().map(Plugin::id).forEach(Plugins::remove);
        User.service(CatalogService.class).reload();
    }

    private void waitFor(String words) {
        StyledText report = User.visible(dialog.getShell(), StyledText.class).getFirst();
        User.waitUntil(
                "the dialog is idle",
                () -> User.button(dialog.getShell(), "Install Jar…").isEnabled());
        assertTrue(report.getText().contains(words), report.getText());
    }

    private void buildAndInstall() {
        String asked =
                User.answering("Install", () -> User.notify(User.button(dialog.getShell(), "Build This Project")));
        assertTrue(asked.contains("runs with your rights"), asked);
        waitFor("Installed my-idea");
    }

    private static boolean isInTheCatalogue() {
        return User.rows(User.tab("Catalogue")).stream()
                .anyMatch(row -> row.getText().startsWith("Ideas"));
    }

    @Test
    void anOpenExperimentFollowsAPluginThatIsInstalledReplacedAndRemoved() throws IOException {
        User.open(Files.writeString(folder.resolve("a.experiment"), """
                <talweg:Experiment xmlns:talweg="urn:talweg:experiment:1">
                  <solver id="my-idea"/>
                  <problem id="rosenbrock"/>
                </talweg:Experiment>
                """));
        User.settle();
        User.select(User.tab("a.experiment"), "my-idea");
        assertTrue(User.sees("nknown solver 'my-idea'"));

        dialog.open();
        waitFor("0 plug-ins");
        Path declarations = folder.resolve("My Idea/plugin.xml");
        dialog.create(Template.SOLVER, declarations.getParent());
        waitFor("Method.java");
        Files.writeString(declarations, Files.readString(declarations).replace("Conjugate gradient", "Ideas"));
        buildAndInstall();
        assertTrue(isInTheCatalogue());
        assertEquals("0.1", User.field("t", Text.class).getMessage());

        Files.writeString(declarations, Files.readString(declarations).replace("default=\"0.1\"", "default=\"0.25\""));
        buildAndInstall();
        assertEquals("0.25", User.field("t", Text.class).getMessage());
        User.type("t", "-1");
        assertTrue(User.sees("t must be"));
        User.type("t", "0.5");
        User.press("Run");
        User.waitUntil("the run has ended", () -> !User.isRunning());
        assertTrue(User.results().runs().getFirst().outcome().converged());

        dialog.install(declarations);
        waitFor("is no jar");

        Table list = User.visible(dialog.getShell(), Table.class).getFirst();
        assertEquals(1, list.getItemCount());
        list.setSelection(0);
        User.notify(list);
        User.answering("OK", () -> User.notify(User.button(dialog.getShell(), "Remove")));
        waitFor("Removed my-idea");
        assertFalse(isInTheCatalogue());
        assertTrue(User.sees("nknown solver 'my-idea'"));
    }
}
