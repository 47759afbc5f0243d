package org.talweg.ui.fit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.talweg.core.FileAccess;
import org.talweg.data.DataFile;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Settings;
import org.talweg.ui.common.Examples;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.Perspectives;
import org.talweg.ui.common.RecentFiles;
import org.talweg.ui.common.UiStorage;
import org.talweg.ui.common.WindowHandler;

/** Opens Fit editors: on a file, on the clipboard or on the example. */
public final class FitEditors {
    private static final String EXAMPLE = "douglas-fir.csv";

    private FitEditors() {}

    /** Whether the file's name is that of a table. */
    public static boolean isTable(Path file) {
        return file.toString().matches("(?is).*\\.(csv|tsv|tab|txt|dat|xlsx?|xlsm)");
    }

    public static void open(IWorkbenchPage page, Path file) {
        try {
            page.openEditor(new FitInput(file.toAbsolutePath().normalize()), FitEditor.ID);
            Perspectives.show(page, Perspectives.FIT);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Opens the Douglas fir data with the Richards curve. */
    public static void openExample(IWorkbenchPage page) {
        Examples.find(EXAMPLE).map(file -> file.toAbsolutePath().normalize()).ifPresent(file -> {
            FitInput input = new FitInput(file);
            if (input.storedSettings().isEmpty()) {
                input.store(Settings.NONE
                        .with(Setting.MODEL, Preset.RICHARDS)
                        .with(Setting.X, "t")
                        .with(Setting.Y, "spacing_4"));
            }
            open(page, file);
        });
    }

    static void askAndOpen(IWorkbenchPage page) {
        FileDialogs.askForFile("Open a Table").ifPresent(file -> {
            open(page, file);
            RecentFiles.add(file);
        });
    }

    /** Pasted cells become a file, so that they are kept and can be named in a command or an experiment. */
    static void paste(IWorkbenchPage page) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String pasted ? pasted : "";
        clipboard.dispose();
        Path folder = UiStorage.folder();
        Path file = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> folder.resolve("pasted-" + k + ".tsv"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        Messages.attempt("Cannot Paste", () -> {
            DataFile.parse("the clipboard", text, Optional.empty());
            FileAccess.replace(file, text);
            open(page, file);
            RecentFiles.add(file);
        });
    }

    /** The handler of File > Fit a Table. */
    public static final class Open extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            askAndOpen(window.getActivePage());
        }
    }
}
