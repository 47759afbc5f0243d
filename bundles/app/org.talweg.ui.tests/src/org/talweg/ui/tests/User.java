package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.talweg.results.Results;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.services.DocumentService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.compare.services.ExperimentLauncher;

/** Operates the real widgets of the workbench as a user would, on the UI thread. */
final class User {
    private static final long TIMEOUT = TimeUnit.SECONDS.toNanos(120);

    /** The title of the editor that the workbench opened with, noted before any test can close it. */
    static final String FIRST_EDITOR = firstEditor();

    /** The buttons that it then showed. */
    static final List<String> FIRST_BUTTONS =
            visible(window(), Button.class).stream().map(Button::getText).toList();

    private User() {}

    private static String firstEditor() {
        waitUntil("an editor is open", () -> page().getActiveEditor() != null);
        return page().getActiveEditor().getTitle();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static <T> T service(Class<T> type) {
        return page().getWorkbenchWindow().getService(type);
    }

    static void open(Path file) {
        service(DocumentService.class).open(page(), file);
    }

    static Results results() {
        return service(ResultsService.class).results();
    }

    static boolean isRunning() {
        return service(ExperimentLauncher.class).isRunning();
    }

    static boolean viewsAreUpToDate() {
        return BackgroundUpdater.isIdle(Display.getCurrent());
    }

    /** Waits until the views are up to date, unless an experiment is running, which keeps changing them. */
    static void settle() {
        dispatch();
        await("the views are up to date", () -> viewsAreUpToDate() || isRunning());
    }

    private static void dispatch() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    static void waitUntil(String what, BooleanSupplier condition) {
        await(what, condition);
        settle();
    }

    private static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < TIMEOUT, "gave up waiting until " + what);
            Display.getCurrent().timerExec(20, () -> {});
            Display.getCurrent().sleep();
            dispatch();
        }
    }

    /** The visible controls of a type, in the order of their creation. */
    static <T extends Control> List<T> visible(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root) && root.isVisible()) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(visible(child, type)));
        }
        return found;
    }

    /** The contents of the tab with that title. */
    static Control tab(String title) {
        return visible(window(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().replace("*", "").equals(title))
                .findFirst()
                .orElseThrow()
                .getControl();
    }

    static Button button(Control root, String text) {
        return visible(root, Button.class).stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void press(String text) {
        assertTrue(button(window(), text).isEnabled(), text + " is disabled");
        notify(button(window(), text));
    }

    static void notify(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** The field behind a label of the form. */
    static <T extends Control> T field(String label, Class<T> type) {
        Label caption = visible(window(), Label.class).stream()
                .filter(one -> one.getText().equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(caption.getParent().getChildren());
        return type.cast(siblings.get(siblings.indexOf(caption) + 1));
    }

    static void type(String label, String text) {
        field(label, Text.class).setText(text);
        settle();
    }

    static void choose(String label, String item) {
        field(label, Combo.class).setText(item);
        notify(field(label, Combo.class));
    }

    static List<TreeItem> rows(Control root) {
        List<TreeItem> rows =
                new ArrayList<>(List.of(visible(root, Tree.class).getFirst().getItems()));
        for (int i = 0; i < rows.size(); i++) {
            rows.addAll(List.of(rows.get(i).getItems()));
        }
        return rows;
    }

    static void select(Control root, String start) {
        TreeItem row = rows(root).stream()
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
        row.getParent().setSelection(row);
        Event event = new Event();
        event.item = row;
        row.getParent().notifyListeners(SWT.Selection, event);
        settle();
    }

    static boolean sees(String text) {
        return visible(window(), Label.class).stream()
                .anyMatch(label -> label.getText().contains(text));
    }

    /** Whether the text is in any of the window's longer passages. */
    static boolean reads(String text) {
        return visible(window(), StyledText.class).stream()
                .anyMatch(prose -> prose.getText().contains(text));
    }

    /** The text under the table of results. */
    static String resultsStatus() {
        return visible(tab("Results"), Text.class).getLast().getText();
    }

    /** Carries out a menu command. */
    static void command(String id) throws Exception {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        settle();
    }

    /** Does something that opens a dialog, answers it with the button, and returns what the dialog said. */
    static String answering(String button, Runnable action) {
        StringBuilder said = new StringBuilder();
        Display display = Display.getCurrent();
        Listener watcher = event -> {
            if (event.widget instanceof Shell dialog) {
                display.asyncExec(() -> {
                    visible(dialog, Label.class).forEach(label -> said.append(label.getText()));
                    button(dialog, button).notifyListeners(SWT.Selection, new Event());
                });
            }
        };
        display.addFilter(SWT.Show, watcher);
        action.run();
        waitUntil("a dialog is answered", () -> !said.isEmpty());
        display.removeFilter(SWT.Show, watcher);
        return said.toString();
    }
}
