package org.talweg.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.talweg.catalog.UserSettings;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;
import org.talweg.results.Results;
import org.talweg.ui.compare.Background;
import org.talweg.ui.editor.Additions;
import org.talweg.ui.editor.ExperimentEditor;
import org.talweg.ui.editor.ExperimentInput;
import org.talweg.ui.fit.Fits;
import org.talweg.ui.results.Session;

/** Opens experiments and results, and asks the user for files. */
public final class Documents {
    private Documents() {}

    /**
     * Opens an experiment, results or a table. An experiment that cannot be read gets a message and no editor, so
     * nothing can overwrite it.
     */
    public static void open(IWorkbenchPage page, Path given) {
        Path file = given.toAbsolutePath().normalize();
        if (isResults(file)) {
            Perspectives.show(page, Perspectives.COMPARE);
            Session.get().load(file, true);
            return;
        }
        if (Fits.isTable(file)) {
            Fits.open(page, file);
            RecentFiles.add(file);
            return;
        }
        attempt("Cannot Open the Experiment", () -> {
            edit(page, new ExperimentInput(Optional.of(file), ExperimentFiles.load(file)));
            RecentFiles.add(file);
            Path results = ExperimentFiles.resultsBeside(file);
            if (Files.exists(results)) {
                Session.get().load(results, false);
            } else {
                Session.get().await(results);
            }
        });
    }

    /** Opens an experiment that has no file yet, and that can be run as it stands. */
    public static void openNew(IWorkbenchPage page) {
        openNew(page, Additions.starter());
    }

    /** Opens the example, or a new experiment where the examples are missing. */
    public static void openExampleOrNew(IWorkbenchPage page) {
        example().ifPresentOrElse(file -> open(page, file), () -> openNew(page));
    }

    public static void openNew(IWorkbenchPage page, Experiment experiment) {
        edit(page, new ExperimentInput(Optional.empty(), experiment));
    }

    /** The editor that menu commands apply to, even while a view has the focus. */
    public static Optional<ExperimentEditor> activeEditor() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPage page = window == null ? null : window.getActivePage();
        return page != null && page.getActiveEditor() instanceof ExperimentEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    /** Does the work, and shows bad input in a dialog; returns whether it succeeded. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            showError(title, String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Does work that may be slow as a job of that name, and shows bad input in a dialog. */
    public static void attemptInBackground(String name, String title, Runnable work) {
        Display display = Display.getCurrent();
        Job.create(name, (ICoreRunnable) monitor -> {
                    try {
                        work.run();
                    } catch (InputException e) {
                        Background.post(display, () -> showError(title, String.valueOf(e.getMessage())));
                    }
                })
                .schedule();
    }

    public static void showError(String title, String message) {
        MessageDialog.openError(shell(), title, sentence(message).replace("&", "&&"));
    }

    /** A message as a sentence of its own. One that begins with an id or a file name keeps its case. */
    public static String sentence(String message) {
        return message.matches("(?s)(the|a|an|cannot|there|two|unknown|solver|problem|line) .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }

    /** Asks where to save; the extension is added if the user leaves it out. */
    public static Optional<Path> askWhereToSave(String title, Path suggestion, String extension) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions("*" + extension);
        dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
        dialog.setFileName(suggestion.getFileName().toString());
        return dialog.openDialog()
                .map(name -> Path.of(name.endsWith(extension) ? name : name + extension))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                shell(), title, file.getFileName() + " already exists. Replace it?"));
    }

    /** A place to suggest: that one, or the home folder if it is among the hidden files of unsaved work. */
    public static Path findable(Path suggestion) {
        Path hidden = Platform.getStateLocation(FrameworkUtil.getBundle(Documents.class))
                .toPath();
        return suggestion.startsWith(hidden)
                ? Path.of(System.getProperty("user.home")).resolve(suggestion.getFileName())
                : suggestion;
    }

    /** Asks for a file that exists. */
    public static Optional<Path> askForFile(String title) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(startingFolder());
        return dialog.openDialog().map(Path::of);
    }

    /** Asks for a folder that exists. */
    public static Optional<Path> askForFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setFilterPath(startingFolder());
        dialog.setText(title);
        return dialog.openDialog().map(Path::of);
    }

    static Optional<Path> askWhatToOpen() {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText("Open");
        dialog.setFilterNames("Experiments and results", "Tables", "All files");
        dialog.setFilterExtensions(
                "*" + ExperimentFiles.EXTENSION + ";*" + Results.EXTENSION, "*.csv;*.tsv;*.txt;*.dat;*.xlsx", "*");
        dialog.setFilterPath(startingFolder());
        return dialog.openDialog().map(Path::of);
    }

    /** GTK would start among its recent files, where no folder can be made or typed. */
    private static String startingFolder() {
        return RecentFiles.list().stream()
                .findFirst()
                .map(file -> String.valueOf(findable(file).getParent()))
                .orElse(System.getProperty("user.home"));
    }

    static boolean isResults(Path file) {
        return file.toString().matches("(?is).*\\.results(\\.bak)?");
    }

    static Optional<Path> example() {
        return example("classics.experiment");
    }

    /** The start script says where the examples are. */
    public static Optional<Path> example(String name) {
        return Optional.of(Path.of(System.getProperty("talweg.examples", "examples"), name))
                .filter(Files::exists)
                .map(file -> Files.isWritable(file.toAbsolutePath().getParent()) ? file : ownCopy(file));
    }

    /** Results are stored beside their experiment, which a read-only installation does not allow. */
    private static Path ownCopy(Path example) {
        Path copy = UserSettings.file().resolveSibling("examples").resolve(example.getFileName());
        try {
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                FileAccess.replace(copy, Files.readAllBytes(example));
            }
            return copy;
        } catch (IOException | InputException e) {
            return example;
        }
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    private static void edit(IWorkbenchPage page, ExperimentInput input) {
        Perspectives.show(page, Perspectives.COMPARE);
        try {
            page.openEditor(input, ExperimentEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
